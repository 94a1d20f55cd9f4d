import { isCurrent, placedIn, pluginFiles, shadowing } from '../host/plugin.js'
import { loadSource, sourcesIn } from '../host/sources.js'
import { shownPath } from '../host/system-error.js'
import { exists, type FileToWrite } from '../host/write.js'
import { diagnosticsOf, type Diagnostic } from '../scheme/diagnostic.js'
import { LANGUAGES, type Language, type Model } from '../scheme/model.js'
import type { Invocation, Run } from './command.js'
import { commit } from './commit.js'
import { counted, say } from './output.js'
import { report } from './report.js'

/** A scheme, ready to be written. Its first file is the color scheme itself. */
interface Built extends Pick<Model, 'name' | 'position'> {
  readonly source: string
  readonly language: Language
  readonly files: readonly FileToWrite[]
}

export function targetOf(invocation: Invocation): Language | undefined {
  return LANGUAGES.find((language) => language === invocation.value('target'))
}

async function compile(source: string, out: string, target: Language | undefined): Promise<Built[]> {
  return (await loadSource(source)).map((model) => {
    const language = target ?? model.layout.language
    report([...new Map(model.warnings.map((warning) => [warning.position, warning])).values()], 'warning')
    return {
      source,
      name: model.name,
      position: model.position,
      language,
      files: placedIn(out, pluginFiles(model, language)),
    }
  })
}

/** The schemes that would overwrite each other. Names that differ only in case are one file on many systems. */
function clashes(schemes: readonly Built[]): { faults: Diagnostic[]; sources: Set<string> } {
  const owners = new Map<string, { scheme: Built; text: string }>()
  const found = { faults: [] as Diagnostic[], sources: new Set<string>() }
  for (const scheme of schemes) {
    for (const [i, { path, text }] of scheme.files.entries()) {
      const key = i === 0 ? scheme.name.toLowerCase() : `file ${path.toLowerCase()}`
      const other = owners.get(key)
      owners.set(key, other ?? { scheme, text })
      if (!other || (i > 0 && other.text === text)) continue
      const what = i === 0 ? `a scheme named '${other.scheme.name}'` : `another ${shownPath(path)}`
      const message = `${shownPath(other.scheme.source)} already makes ${what}`
      found.faults.push({ message, hint: 'rename one of the two', position: scheme.position })
      found.sources.add(scheme.source).add(other.scheme.source)
      break
    }
  }
  return found
}

function checkCurrent(files: readonly FileToWrite[]): boolean {
  const stale = files.filter((file) => !isCurrent(file))
  const hint = 'build again without --check'
  report(
    stale.map(({ path }) => ({ message: `${shownPath(path)} is ${exists(path) ? 'out of date' : 'missing'}`, hint })),
  )
  if (stale.length === 0 && files.length > 0) say(`${counted(files.length, 'file')} up to date`)
  return stale.length === 0
}

async function writeSchemes(schemes: readonly Built[], out: string): Promise<void> {
  await commit(schemes.flatMap(({ files }) => files))
  const lines = schemes.flatMap(({ files, language }) =>
    files.map(
      ({ path }, i) =>
        `wrote ${shownPath(path)}${i === 0 && language === 'vim9' ? ' (Vim9 script, which Neovim cannot read)' : ''}`,
    ),
  )
  if (lines.length > 0) say(lines.join('\n'))
  report(
    schemes.flatMap(({ name, language }) => shadowing(out, name, language)),
    'warning',
  )
}

export const run: Run = async (invocation) => {
  const out = invocation.value('out') ?? 'dist'
  const faults: Diagnostic[] = []
  const compiled: Built[] = []
  for (const source of new Set(invocation.operands.flatMap(sourcesIn))) {
    try {
      compiled.push(...(await compile(source, out, targetOf(invocation))))
    } catch (error) {
      faults.push(...diagnosticsOf(error))
    }
  }
  const clashing = clashes(compiled)
  report([...faults, ...clashing.faults])
  const sound = compiled.filter(({ source }) => !clashing.sources.has(source))
  if (!invocation.has('check')) await writeSchemes(sound, out)
  else if (!checkCurrent(sound.flatMap(({ files }) => files))) return 1
  return faults.length + clashing.faults.length > 0 ? 1 : 0
}
