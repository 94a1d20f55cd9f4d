// The road from a file of any format that we read: to its scheme, or to a source.
import { basename, join } from 'node:path'
import { RULE_IDS } from '../../check/rule-ids.js'
import { printSource } from '../../importer/print/print.js'
import { toModel } from '../../importer/to-model.js'
import { verdictOn } from '../../importer/verdict.js'
import { distinct, fail, type Diagnostic } from '../../model/diagnostic.js'
import type { Model } from '../../model/model.js'
import { readPorts } from '../../ports/names.js'
import { withEditors } from '../editor/processes.js'
import { encodingWarnings } from '../files/text.js'
import { exists, writeFiles } from '../files/write.js'
import { conversionComment } from '../output/ownership.js'
import type { Job, Reader } from './job.js'

export interface Imported {
  readonly source: string
  /** A sentence on where the source was found to look as the original does. */
  readonly same: string | undefined
  /** What could not be kept. */
  readonly warnings: readonly Diagnostic[]
  readonly notes: readonly Diagnostic[]
}

/** No text is written, and nothing is verified. */
export function readScheme(source: string, read: Reader, job: Job, inputs: Set<string>): Promise<Model> {
  return withEditors(async (scratch) => {
    const { description, warnings, blindSpots = [], annotate } = await read(source, { ...job, scratch, inputs })
    const made = toModel(description, { rules: RULE_IDS, readPorts }, { file: source, line: 1, column: 1 })
    const layout = { ...made.layout, comments: [conversionComment(basename(source)), ...made.layout.comments] }
    return { ...(annotate?.(made) ?? made), layout, warnings: [...warnings, ...blindSpots] }
  })
}

async function formatted(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/meriyah'),
    import('prettier/plugins/estree'),
  ])
  return format(source, { parser: 'meriyah', plugins, semi: false, singleQuote: true, printWidth: 120 })
}

/** Prints the source, has `build` make its scheme as it would of any module, and holds that against the original. */
export function importScheme(
  original: string,
  read: Reader,
  job: Job,
  build: (file: string) => Promise<Model[]>,
): Promise<Imported> {
  return withEditors(async (scratch) => {
    const inputs = new Set([original])
    const { description, warnings, blindSpots = [], notes, check } = await read(original, { ...job, scratch, inputs })
    const file = { path: join(scratch, 'source.mjs'), text: printSource(description) }
    writeFiles([file])
    const [built = fail('the import has no scheme')] = await build(file.path)
    // Formatting changes no meaning, and is done while the editors work.
    const [compared, source] = await Promise.all([check(built), formatted(file.text)])
    const verdict = verdictOn(compared)
    const guesses = [...inputs].filter(exists).flatMap(encodingWarnings)
    return {
      source,
      same: verdict.same,
      warnings: distinct([...guesses, ...warnings, ...verdict.warnings]),
      notes: [...blindSpots, ...notes],
    }
  })
}
