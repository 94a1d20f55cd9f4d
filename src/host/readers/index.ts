// The formats that we read. A new one is a reader in this folder, and a line here.
import type { Reader } from './job.js'

/** By the end of the source's name. A reader's code is loaded only when its format is read. */
const FORMATS: readonly (readonly [name: RegExp, load: () => Promise<{ readonly read: Reader }>])[] = [
  [/\.(vim|lua)$|^my:n?vim$/i, () => import('./script.js')],
  [/\.colortemplate$/i, () => import('./template.js')],
  [/\.(jsonc?|tmtheme)$/i, () => import('./textmate.js')],
  [/\.ya?ml$/i, () => import('./palette.js')],
]

export function readerFor(source: string): Reader | undefined {
  const load = FORMATS.find(([name]) => name.test(source))?.[1]
  return load && (async (...given) => (await load()).read(...given))
}
