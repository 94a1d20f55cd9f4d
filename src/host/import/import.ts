// Makes a source of whatever `import` is given.
import type { Imported } from '../../importer/imported.js'
import { distinct, fail } from '../../model/diagnostic.js'
import { shownPath } from '../files/system-error.js'
import { encodingWarnings } from '../files/text.js'
import { observeScheme, type Job } from '../observe/observe.js'
import { isPalette, kindOf } from '../sources/kinds.js'
import { importBase16 } from './base16.js'
import { importTemplate } from './template.js'

async function formatted(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/meriyah'),
    import('prettier/plugins/estree'),
  ])
  return format(source, { parser: 'meriyah', plugins, semi: false, singleQuote: true, printWidth: 120 })
}

async function fromScript(file: string, job: Job): Promise<Imported> {
  const { blindSpots, notes, ...imported } = await observeScheme(file, job)
  return { ...imported, notes: [...blindSpots, ...notes] }
}

export async function importScheme(file: string, job: Job): Promise<Imported> {
  if (kindOf(file) === 'module') fail(`${shownPath(file)} is a source already`)
  if (isPalette(file))
    return { source: await importBase16(file), same: undefined, warnings: encodingWarnings(file), notes: [] }
  const { source, warnings, ...rest } = await (kindOf(file) === 'template'
    ? importTemplate(file)
    : fromScript(file, job))
  return { ...rest, source: await formatted(source), warnings: distinct([...encodingWarnings(file), ...warnings]) }
}
