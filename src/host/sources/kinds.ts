// Tells by its name what kind of source a file is, and finds the sources in a folder.
import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fail } from '../../model/diagnostic.js'
import { isFolder } from '../files/folder.js'
import { failWithCause, shownPath } from '../files/system-error.js'

/** A script is a finished color scheme, in Vim script or Lua. */
export type Kind = 'module' | 'template' | 'script'

export function kindOf(path: string): Kind | undefined {
  if (/(?<!\.d)\.m?[jt]s$/i.test(path)) return 'module'
  if (/\.colortemplate$/i.test(path)) return 'template'
  return /\.(vim|lua)$/i.test(path) ? 'script' : undefined
}

/** A base16, base24 or tinted8 file. */
export const isPalette = (path: string): boolean => /\.ya?ml$/i.test(path)

/** A palette, or a theme of VS Code or TextMate, which only `import` takes. */
export const isForeign = (path: string): boolean => isPalette(path) || /\.(jsonc?|tmtheme)$/i.test(path)

/** Whether a file of this name is one of its folder's sources. A script there is most likely what they built. */
export const isSourceName = (name: string): boolean =>
  !/^[_.]/.test(name) && (kindOf(name) === 'module' || kindOf(name) === 'template')

/** The absolute path of a source, or those of the sources in a folder. */
export function sourcesIn(given: string): string[] {
  const path = resolve(given)
  if (!isFolder(path)) return [path]
  try {
    const found = readdirSync(path, { withFileTypes: true }).filter(
      (entry) => !entry.isDirectory() && isSourceName(entry.name),
    )
    if (found.length === 0)
      fail(`there is no source in ${shownPath(path)}`, {
        hint: "a folder stands for its .ts, .mts, .js, .mjs and .colortemplate files, except those that start with '_'",
      })
    return found.map(({ name }) => join(path, name)).sort()
  } catch (error) {
    return failWithCause('read', path, error)
  }
}

/** Fails unless there is a file of a source's kind at this path. */
export function checkSource(given: string): Kind {
  const file = resolve(given)
  if (isFolder(file)) fail(`${shownPath(file)} is a folder`, { hint: 'name one source in it' })
  const hint = isForeign(file)
    ? "make one of it with 'vimcolorscheme import'"
    : 'a source is a .ts, .mts, .js, .mjs, .colortemplate, .vim or .lua file'
  return kindOf(file) ?? fail(`${shownPath(file)} is not a source`, { hint })
}
