// Makes a source of whatever `import` is given.
import type { Imported } from '../../importer/imported.js'
import { distinct, fail, type Diagnostic } from '../../model/diagnostic.js'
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

/** Only a script is loaded in an editor. */
function notesOnUnused({ editors, derive, setup, globals }: Job): Diagnostic[] {
  const given = { editor: editors.length > 0, derive, setup: setup !== '', let: Object.keys(globals).length > 0 }
  const flags = Object.entries(given).flatMap(([flag, isGiven]) => (isGiven ? `--${flag}` : []))
  return flags.map((flag) => ({ message: `${flag} has no effect: it is for a scheme in Vim script or Lua` }))
}

async function fromAnyKind(file: string, job: Job): Promise<Imported> {
  if (isForeign(file)) return importForeign(file)
  const { source, warnings, ...rest } = await (kindOf(file) === 'template'
    ? importTemplate(file)
    : fromScript(file, job))
  return { ...rest, source: await formatted(source), warnings: distinct([...encodingWarnings(file), ...warnings]) }
}

export async function importScheme(file: string, job: Job): Promise<Imported> {
  if (kindOf(file) === 'module') fail(`${shownPath(file)} is a source already`)
  const imported = await fromAnyKind(file, job)
  const isScript = !isForeign(file) && kindOf(file) !== 'template'
  return isScript ? imported : { ...imported, notes: [...notesOnUnused(job), ...imported.notes] }
}
