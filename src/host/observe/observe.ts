// Turns a scheme in Vim script or Lua into a source, by watching what the editors at hand do with it.
import { basename, parse } from 'node:path'
import type { Imported } from '../../importer/imported.js'
import { madeFor, observedOf, outlineOf } from '../../importer/observe/variants.js'
import { colorNames } from '../../importer/read/color-names.js'
import { readHeader } from '../../importer/read/header.js'
import { optionCandidates } from '../../importer/read/options.js'
import { lastSetIn, originsOf } from '../../importer/read/origins.js'
import { sourceOf } from '../../importer/write/source.js'
import { fail, type Diagnostic, type Position } from '../../model/diagnostic.js'
import { EDITORS, isDefinition, type Editor, type Model } from '../../model/model.js'
import { toSchemeName } from '../../model/names.js'
import { findEditors, type EditorProgram } from '../editor/find.js'
import { withScratchFolder } from '../files/cleanup.js'
import { readText } from '../files/text.js'
import { loadWritten } from '../loader/written.js'
import { loaderFor, type Load, type Loader, type Preparation, type Workplace } from './loads.js'
import { tryOptions } from './options.js'
import {
  blindSpotsOf,
  frozenOptions,
  notesOnOtherWork,
  notesOnTerminals,
  notesOnUnable,
  warningsOn,
} from './remarks.js'
import { helpOf, scriptsOf } from './theme-files.js'
import { trialsOf } from './trials.js'
import { verify } from './verify.js'

export interface Job extends Pick<Preparation, 'globals' | 'setup'> {
  /** The programs that the user named. With none, `vim` and `nvim` are tried. */
  readonly editors: readonly string[]
  /** Only the GUI's look is wanted. */
  readonly derive: boolean
  readonly onProgress: (done: number, total: number) => void
}

/** Its source is not yet formatted. */
export interface Observation extends Imported {
  /** What the source builds. Its positions are those of the original. */
  readonly model: Model
  /** The files of the original. */
  readonly inputs: readonly string[]
  /** What the editors at hand could not show. */
  readonly blindSpots: readonly Diagnostic[]
}

/** The editor that cannot read the file, whatever its release. */
function excludedEditor(file: string, text: string, { setup }: Job): Editor | undefined {
  if (/\.lua$/i.test(file) || setup !== '') return 'vim'
  return /^\s*vim9s(cript)?\b/m.test(text) ? 'nvim' : undefined
}

/** At most one of each editor, Vim first. */
async function programsFor({ editors }: Job, excluded: Editor | undefined): Promise<EditorProgram[]> {
  const found = await findEditors(editors, EDITORS)
  const programs = [false, true].flatMap((neovim) => found.findLast((one) => one.neovim === neovim) ?? [])
  if (programs.every(({ neovim }) => (neovim ? 'nvim' : 'vim') === excluded)) {
    const [cause, needed] =
      excluded === 'vim' ? ['Vim cannot load a Lua scheme', 'nvim'] : ['Neovim cannot load Vim9 script', 'vim']
    fail(cause, { hint: `put ${needed} on the PATH, or name it with import --editor` })
  }
  return programs
}

function counter(onProgress: Job['onProgress']): Workplace['count'] {
  let [done, total] = [0, 0]
  return (load) => {
    onProgress(done, ++total)
    return load.finally(() => onProgress(++done, total))
  }
}

function nameOf(file: string, loads: readonly Load[]): string {
  const stem = parse(file).name
  return (toSchemeName(stem) === stem ? stem : toSchemeName(loads.find(({ name }) => name)?.name ?? stem)) || 'imported'
}

/** Gives each entry the place in the original that set its group. */
function placedInOriginal(model: Model, file: string, originOf: (group: string) => Position | undefined): Model {
  const top = { file, line: 1, column: 1 }
  return {
    ...model,
    position: top,
    entries: model.entries.map((entry) => ({
      ...entry,
      position: (isDefinition(entry) && originOf(entry.group)) || top,
    })),
    palette: model.palette.map((swatch) => ({ ...swatch, position: undefined })),
    warnings: [],
  }
}

export async function observeScheme(file: string, job: Job): Promise<Observation> {
  // A file that cannot be read is the first thing to hear of.
  const text = readText(file)
  const excluded = excludedEditor(file, text, job)
  const programs = await programsFor(job, excluded)
  const preparation = { globals: job.globals, setup: job.setup }

  return withScratchFolder(async (scratch) => {
    const workplace = { scratch, count: counter(job.onProgress) }
    const loaders: Loader[] = programs.map((program) => loaderFor(program, file, workplace))
    const trials = await trialsOf(
      file,
      loaders.filter(({ editor }) => editor !== excluded),
      preparation,
    )
    const loads = trials.able.flatMap((trial) => trial.loads)
    const unable = excluded ?? trials.unable[0]?.loader.editor
    const outline = outlineOf({ name: nameOf(file, loads), runs: loads, unable, derive: job.derive })

    const inspections = loads.flatMap((load) => (load.environment === 'truecolor' ? (load.inspection ?? []) : []))
    const scripts = scriptsOf(file, inspections)
    const candidates = optionCandidates(scripts, helpOf(file)).filter(
      ({ global }) => !Object.hasOwn(job.globals, global),
    )
    const options = await tryOptions(candidates, trials.able, outline, preparation)
    const observed = observedOf(outline, options.varied)
    const frozen = frozenOptions(job, options)
    const source = sourceOf(observed, {
      ...readHeader(text, /\.lua$/i.test(file)),
      remarks: [
        `Imported from ${basename(file)}.`,
        ...frozen.map((remark) => `In the original, ${remark}.`.replace(/, for which .*/, '.')),
      ],
      colorNames: colorNames(
        scripts,
        inspections.flatMap(({ tables }) => tables),
      ),
    })

    const built = await loadWritten(source, scratch)
    const { same, differences } = await verify(built, observed, loaders, scratch)
    const lastSet = new Map(inspections.toReversed().flatMap(({ verbose }) => [...lastSetIn(verbose)]))
    return {
      source,
      same,
      model: { ...placedInOriginal(built, file, originsOf(scripts, lastSet)), madeFor: madeFor(outline) },
      inputs: scripts.map(({ path }) => path),
      warnings: [...warningsOn(loads), ...differences],
      blindSpots: blindSpotsOf(trials, excluded),
      notes: [
        ...notesOnUnable(trials),
        ...frozen.map((message) => ({ message })),
        ...notesOnOtherWork(
          scripts,
          inspections,
          (name) => candidates.some(({ global }) => global === name) && !options.unknown.includes(name),
        ),
        ...notesOnTerminals(outline, loads, job.derive),
      ],
    }
  })
}

/** A script as a source of any command: what its import would build. */
export async function loadScript(file: string, inputs: Set<string>): Promise<Model> {
  const job: Job = { editors: [], derive: false, globals: {}, setup: '', onProgress: () => undefined }
  const observation = await observeScheme(file, job)
  for (const input of observation.inputs) inputs.add(input)
  return { ...observation.model, warnings: [...observation.warnings, ...observation.blindSpots] }
}
