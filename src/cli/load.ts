import { shownPath } from '../host/files/system-error.js'
import { exists } from '../host/files/write.js'
import { installedFile } from '../host/sources/installed.js'
import { loadSource } from '../host/sources/load.js'
import { distinct } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import { withProgress } from './terminal/progress.js'
import { report } from './terminal/report.js'

/**
 * The file that an operand means: itself, or else the installed scheme of that name, which a folder does not hide.
 * `editors` are the programs to ask, if not the usual ones.
 */
export async function fileOf(operand: string, editors: readonly string[] = []): Promise<string> {
  const file = await installedFile(operand, editors)
  if (file !== undefined) report([{ message: `${operand} is ${file}` }], 'note')
  return file ?? operand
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
