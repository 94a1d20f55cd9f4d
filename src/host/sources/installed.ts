// Tells the name of an installed scheme from the path of a source.
import { isFolder } from '../files/folder.js'
import { exists } from '../files/write.js'
import { isForeign, kindOf } from './kinds.js'

/** It has no folder and no suffix of ours. */
const looksLikeName = (given: string): boolean => /^\w[\w.+-]*$/.test(given) && !kindOf(given) && !isForeign(given)

/**
 * The file of the installed scheme that `given` names, or nothing if it is a path. A file hides a scheme of its name,
 * and a folder does not. `editors` are the programs to ask, if not the usual ones.
 */
export async function installedFile(given: string, editors: readonly string[] = []): Promise<string | undefined> {
  const isName = looksLikeName(given) && (!exists(given) || isFolder(given))
  return isName ? (await import('../observe/lookup.js')).lookUp(given, editors) : undefined
}
