// Lays out the folders from which the editor loads a scheme.
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, parse, relative } from 'node:path'
import { filesBelow } from '../files/files-below.js'
import { readText } from '../files/text.js'
import { SHIM, SHIM_NAME } from './scripts.js'

export interface Stage {
  readonly file: string
  /** The runtime path, less the editor's own. */
  readonly folders: readonly string[]
}

const ASKS_FOR_GUI = /(has\s*\(?\s*['"])gui(?:_running)?(?=['"])/g

function put(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content, 'latin1')
}

/** `:source` expands a $NAME in a path, however it is escaped, and knows Lua only by a suffix in lower case. */
const sourceable = (path: string): string => path.replaceAll('$', '_').replace(/\.lua$/i, '.lua')

export function pluginOf(file: string): string {
  return basename(dirname(file)) === 'colors' ? dirname(dirname(file)) : dirname(file)
}

/** The scripts of a plugin that bear the scheme's name. */
function helpersOf(plugin: string, name: string): string[] {
  const isRelated = (stem: string): boolean => name.startsWith(stem) || stem.startsWith(name)
  return ['autoload', 'lua', 'colors']
    .map((part) => join(plugin, part))
    .flatMap((folder) =>
      filesBelow(folder)
        .filter((path) => /\.(vim|lua)$/.test(path) && isRelated(parse(path.split(/[\\/]/)[0] ?? '').name))
        .map((path) => join(folder, path)),
    )
}

/**
 * `gui` is for a scheme that asks whether the GUI is running: a copy in which the answer is yes, so that its look
 * there can be seen without a display.
 */
export function stage(file: string, scratch: string): { terminal: Stage; gui: Stage | undefined } {
  const folder = mkdtempSync(join(scratch, 'stage-'))
  const [own, copies, plugin] = [join(folder, 'runtime'), join(folder, 'gui'), pluginOf(file)]
  put(join(own, 'colors', `${SHIM_NAME}.vim`), SHIM)
  const copyOf = (path: string, root: string): string => join(root, sourceable(relative(plugin, path)))
  // Editors read neither UTF-16 nor, on Unix, DOS line ends.
  const bytes = readFileSync(file, 'latin1')
  const readable = /[\r\0]|^\xef\xbb\xbf/.test(bytes) ? Buffer.from(readText(file)).toString('latin1') : bytes
  const copied = readable !== bytes || sourceable(file) !== file
  if (copied) put(copyOf(file, own), readable)
  const helpers = helpersOf(plugin, parse(file).name).map((path) => [path, readFileSync(path, 'latin1')] as const)
  const scripts = [[file, readable] as const, ...helpers]
  const terminal = { file: copied ? copyOf(file, own) : file, folders: [own, plugin] }
  if (!scripts.some(([, script]) => script.search(ASKS_FOR_GUI) >= 0)) return { terminal, gui: undefined }
  for (const [path, script] of scripts) put(copyOf(path, copies), script.replace(ASKS_FOR_GUI, '$1eval'))
  return { terminal, gui: { file: copyOf(file, copies), folders: [copies, own, plugin] } }
}
