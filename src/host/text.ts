// The one place where a user's file becomes text.
import { isUtf8 } from 'node:buffer'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { fail } from '../scheme/diagnostic.js'
import { failWithCause, shownPath } from './system-error.js'

export const MAX_FILE_BYTES = 10_000_000

function readBytes(path: string): Buffer {
  try {
    const stats = statSync(path)
    if (stats.size > MAX_FILE_BYTES) fail(`${shownPath(path)} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB`)
    // A device or a pipe might never end.
    if (!stats.isFile() && !stats.isDirectory()) fail(`cannot read ${shownPath(path)}: it is not a regular file`)
    return readFileSync(path)
  } catch (error) {
    return failWithCause('read', path, error)
  }
}

/** Each run of bytes beyond ASCII is judged alone, so that one stray byte does not spoil a UTF-8 file. */
function decodeMixed(bytes: Buffer): string {
  const legacy = new TextDecoder('windows-1252')
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1')
    // Without `stream`, some versions of Node take Windows' quotes and dashes for control characters.
    return isUtf8(part) ? part.toString() : legacy.decode(part, { stream: true })
  })
}

function decode(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return new TextDecoder('utf-16be').decode(bytes)
  return isUtf8(bytes) ? bytes.toString() : decodeMixed(bytes)
}

/** Reads UTF-8, UTF-16 or Latin-1, with or without a byte-order mark, and ends every line with a line feed. */
export function readText(path: string): string {
  const text = decode(readBytes(path))
  if (text.includes('\0')) fail(`${shownPath(path)} is not a text file`)
  const unmarked = text.replace(/^\ufeff+/, '')
  if (!unmarked.includes('\r')) return unmarked
  return unmarked.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
}

/** The lines of a file, or none if it cannot be read. */
export function linesOf(file: string): string[] {
  try {
    return readText(file).split('\n')
  } catch {
    return []
  }
}

/** The names beside a path, to suggest for one that is misspelled. */
export function siblings(path: string): string[] {
  try {
    return readdirSync(dirname(path))
  } catch {
    return []
  }
}

/** The size of a regular file; nothing for anything else. */
export function fileSize(path: string): number | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats?.isFile() ? stats.size : undefined
  } catch {
    return undefined
  }
}
