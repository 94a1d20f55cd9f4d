import { statSync } from 'node:fs'
import { basename } from 'node:path'
import { fail, suggest } from '../../model/diagnostic.js'
import { errorCode, failWithCause, shownPath } from './system-error.js'
import { siblings } from './text.js'

/** Fails if there is nothing at the path. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') return failWithCause('read', path, error)
    return fail(`cannot read ${shownPath(path)}: no such file or folder`, {
      hint: suggest(basename(path), siblings(path)),
    })
  }
}
