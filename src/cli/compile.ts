// What `build` does to its sources, once or at each save.
import { commit } from '../host/files/commit.js'
import { shownPath } from '../host/files/system-error.js'
import { foreignFiles, replacedInputs } from '../host/output/ownership.js'
import { outputOf, placedIn, shadowing, withoutRepeatedFiles } from '../host/output/plugin.js'
import { isShared, withSharedFilesJoined } from '../host/output/shared-files.js'
import { loadSource } from '../host/sources/load.js'
import { diagnosticsOf, distinct, failOn, type Diagnostic } from '../model/diagnostic.js'
import { LANGUAGES, type ExtraFile, type Language, type Model } from '../model/model.js'
import type { Invocation } from './command.js'
import { say } from './terminal/output.js'
import { withProgress } from './terminal/progress.js'
import { report } from './terminal/report.js'

export interface Job {
  readonly out: string
  readonly target: Language | undefined
  /** Replace even the files that this compiler did not write. */
  readonly force: boolean
}

/** A scheme, ready to be written. Its first file is the color scheme itself. */
interface Built extends Pick<Model, 'name' | 'position' | 'warnings'> {
  readonly source: string
  readonly language: Language
  readonly files: readonly ExtraFile[]
  readonly notes: readonly Diagnostic[]
}

/** A source gives schemes or faults, never both. */
export interface Result {
  readonly source: string
  readonly inputs: ReadonlySet<string>
  readonly schemes: readonly Built[]
  readonly faults: readonly Diagnostic[]
}

export function targetOf(invocation: Invocation): Language | undefined {
  return LANGUAGES.find((language) => language === invocation.value('target'))
}

async function compile(source: string, { out, target, force }: Job): Promise<Result> {
  const inputs = new Set<string>()
  const schemes: Built[] = []
  try {
    for (const model of await loadSource(source, inputs)) {
      const { name, position, warnings } = model
      const language = target ?? model.layout.language
      const { files, notes } = outputOf(model, language)
      schemes.push({ source, name, position, warnings, language, notes, files: placedIn(out, files) })
    }
    const files = schemes.flatMap((scheme) => scheme.files)
    failOn(replacedInputs(files, inputs))
    if (!force) failOn(foreignFiles(files))
    return { source, inputs, schemes, faults: [] }
  } catch (error) {
    return { source, inputs, schemes: [], faults: diagnosticsOf(error) }
  }
}

/** One after another, so that only one model is in memory at a time. */
export function compileAll(sources: readonly string[], job: Job): Promise<Result[]> {
  return withProgress(async (tell) => {
    const results: Result[] = []
    for (const source of sources) {
      tell(`building ${shownPath(source)}`, results.length, sources.length)
      results.push(await compile(source, job))
    }
    return results
  })
}

/** Leaves out the sources that would overwrite each other. Names that differ only in case are one file on many systems. */
export function withoutClashes(results: readonly Result[]): { sound: readonly Built[]; faults: Diagnostic[] } {
  const schemes = results.flatMap((result) => result.schemes)
  const faults = results.flatMap((result) => result.faults)
  const owners = new Map<string, { scheme: Built; file: ExtraFile }>()
  const clashing = new Set<string>()
  for (const scheme of schemes) {
    for (const [i, file] of scheme.files.entries()) {
      const { path, text, generated } = file
      const key = i === 0 ? scheme.name.toLowerCase() : `file ${path.toLowerCase()}`
      const other = owners.get(key)
      owners.set(key, other ?? { scheme, file })
      if (!other || (i > 0 && (other.file.text === text || isShared(other.file, file)))) continue
      const what = i === 0 ? `a scheme named '${other.scheme.name}'` : `another ${shownPath(path)}`
      const message = `${shownPath(other.scheme.source)} already makes ${what}`
      const hint =
        i > 0 && generated
          ? 'rename one of the two, or export the flavors of a family from one source'
          : 'rename one of the two'
      faults.push({ message, hint, position: scheme.position })
      clashing.add(scheme.source).add(other.scheme.source)
      break
    }
  }
  return { sound: withSharedFilesJoined(schemes.filter(({ source }) => !clashing.has(source))), faults }
}

export async function writeSchemes(schemes: readonly Built[], out: string): Promise<void> {
  const files = withoutRepeatedFiles(schemes.flatMap((scheme) => scheme.files))
  await commit(files)
  const inVim9 = new Set(schemes.map((scheme) => scheme.language === 'vim9' && scheme.files[0]?.path))
  const lines = files.map(
    ({ path }) => `wrote ${shownPath(path)}${inVim9.has(path) ? ' (Vim9 script, which Neovim cannot read)' : ''}`,
  )
  if (lines.length > 0) say(lines.join('\n'))
  report(distinct(schemes.flatMap(({ warnings }) => warnings)), 'warning')
  for (const { name, language, notes } of schemes) {
    report(shadowing(out, name, language), 'warning')
    report(notes, 'note')
  }
}
