// Makes a source of whatever `import` is given.
import { resolve } from 'node:path'
import { fail } from '../../model/diagnostic.js'
import { shownPath } from '../files/system-error.js'
import { encodingWarnings } from '../files/text.js'
import { exists } from '../files/write.js'
import { isFolder } from '../loader/sources.js'
import { importBase16 } from './base16.js'
import { isSchemeName, lookUp } from './lookup.js'
import { observeScheme, type Job, type Observation } from './observe.js'

export type Imported = Pick<Observation, 'source' | 'same' | 'warnings' | 'notes'>

async function formatted(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/meriyah'),
    import('prettier/plugins/estree'),
  ])
  return format(source, { parser: 'meriyah', plugins, semi: false, singleQuote: true, printWidth: 120 })
}

/** `given` is a file, or the name of an installed scheme. */
export async function importScheme(given: string, job: Job): Promise<Imported> {
  if (/\.m?[jt]s$/i.test(given)) fail(`${shownPath(given)} is a source already`)
  if (/\.ya?ml$/i.test(given)) {
    const source = await importBase16(resolve(given))
    return { source, same: undefined, warnings: encodingWarnings(resolve(given)), notes: [] }
  }
  // A folder cannot be imported, so one that has a scheme's name does not hide that scheme.
  const isName = isSchemeName(given) || (/^[\w.+-]+$/.test(given) && exists(given) && isFolder(given))
  const file = isName ? await lookUp(given, job.editors) : resolve(given)
  const imported = await observeScheme(file, job)
  const found = isName ? [{ message: `${given} is ${file}` }] : []
  return { ...imported, source: await formatted(imported.source), notes: [...found, ...imported.notes] }
}
