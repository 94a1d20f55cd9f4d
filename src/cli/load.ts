import { isFolder } from '../host/files/folder.js'
import { shownPath } from '../host/files/system-error.js'
import { exists } from '../host/files/write.js'
import { kindOf } from '../host/sources/kinds.js'
import { loadSource } from '../host/sources/load.js'
import { distinct } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import { withProgress } from './terminal/progress.js'
import { report } from './terminal/report.js'

/** It has no folder and no suffix of ours. */
const looksLikeName = (operand: string): boolean =>
  /^\w[\w.+-]*$/.test(operand) && !kindOf(operand) && !/\.ya?ml$/i.test(operand)

async function installedScheme(name: string, editors: readonly string[]): Promise<string> {
  const file = await (await import('../host/observe/lookup.js')).lookUp(name, editors)
  report([{ message: `${name} is ${file}` }], 'note')
  return file
}

/**
 * The file that an operand means: itself, or else the installed scheme of that name, which a folder does not hide.
 * `editors` are the programs to ask, if not the usual ones.
 */
export async function fileOf(operand: string, editors: readonly string[] = []): Promise<string> {
  const isName = looksLikeName(operand) && (!exists(operand) || isFolder(operand))
  return isName ? installedScheme(operand, editors) : operand
}

/** The same for a command that also takes folders. */
export async function pathsOf(operands: readonly string[]): Promise<string[]> {
  const paths: string[] = []
  for (const operand of operands) paths.push(exists(operand) ? operand : await fileOf(operand))
  return paths
}

/** The schemes of a source, once its warnings are shown. */
export async function loadAndWarn(source: string, inputs?: Set<string>): Promise<Model[]> {
  const models = await withProgress((tell) => {
    tell(`loading ${shownPath(source)}`)
    return loadSource(source, inputs)
  })
  report(distinct(models.flatMap(({ warnings }) => warnings)), 'warning')
  return models
}
