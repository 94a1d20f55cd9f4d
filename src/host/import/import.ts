// Makes a source of whatever `import` is given.
import type { Imported } from '../../importer/imported.js'
import { distinct, fail } from '../../model/diagnostic.js'
import { shownPath } from '../files/system-error.js'
import { encodingWarnings } from '../files/text.js'
import { observeScheme, type Job } from '../observe/observe.js'
import { isForeign, kindOf } from '../sources/kinds.js'
import { importForeign } from './foreign.js'
import { formatted } from './format.js'
import { importTemplate } from './template.js'

async function fromScript(file: string, job: Job): Promise<Imported> {
  const { blindSpots, notes, ...imported } = await observeScheme(file, job)
  return { ...imported, notes: [...blindSpots, ...notes] }
}

export async function importScheme(file: string, job: Job): Promise<Imported> {
  if (kindOf(file) === 'module') fail(`${shownPath(file)} is a source already`)
  if (isForeign(file)) return importForeign(file)
  const { source, warnings, ...rest } = await (kindOf(file) === 'template'
    ? importTemplate(file)
    : fromScript(file, job))
  return { ...rest, source: await formatted(source), warnings: distinct([...encodingWarnings(file), ...warnings]) }
}
