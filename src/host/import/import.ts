import { basename, resolve } from 'node:path'
import type { Observed } from '../../importer/observed.js'
import { sourceOf } from '../../importer/source.js'
import { fail, type Diagnostic } from '../../model/diagnostic.js'
import { findEditors } from '../editor/find.js'
import { sandbox } from '../editor/sandbox.js'
import { withScratchFolder } from '../files/cleanup.js'
import { shownPath } from '../files/system-error.js'
import { encodingWarnings, readText } from '../files/text.js'
import { exists } from '../files/write.js'
import { isFolder, isTemplate } from '../loader/sources.js'
import { lookUp } from './lookup.js'
import { observeScheme, type Job } from './observe.js'
import { translateTemplate } from './template.js'

export interface Request extends Pick<Job, 'globals' | 'derive' | 'onProgress'> {
  /** A file, or the name of an installed scheme. */
  readonly scheme: string
  readonly editor: string | undefined
}

export interface Imported {
  readonly source: string
  readonly warnings: readonly Diagnostic[]
  readonly notes: readonly Diagnostic[]
}

type Found = Omit<Imported, 'source'> & { readonly observed: Observed }

const SHOWN_ERRORS = 5

async function formatted(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/meriyah'),
    import('prettier/plugins/estree'),
  ])
  return format(source, { parser: 'meriyah', plugins, semi: false, singleQuote: true, printWidth: 120 })
}

function frozenOptions(text: string, globals: Request['globals']): string | undefined {
  const set = Object.entries(globals).map(([name, value]) => `g:${name} = ${JSON.stringify(value)}`)
  if (set.length > 0) return `the scheme's own options are frozen at ${set.join(', ')}, and otherwise at their defaults`
  const reads = /get\(\s*g:|exists\(\s*['"]g:(?!syntax_on|colors_name)|vim\.g\.(?!colors_name|terminal_)/.test(text)
  return reads ? "the scheme's own options are frozen at their defaults; set them with --let NAME=VALUE" : undefined
}

async function fromEditor({ scheme, editor: named, ...job }: Request, isFile: boolean): Promise<Found> {
  // A file that cannot be read is the first thing to hear of.
  if (isFile) readText(scheme)
  const editors = await findEditors(named, /\.lua$/i.test(scheme) ? ['nvim'] : ['vim', 'nvim'])
  return withScratchFolder(async (scratch) => {
    const [editor] = editors
    const place = isFile
      ? { file: resolve(scheme), editor, ask: sandbox(editor, scratch) }
      : await lookUp(
          scheme,
          editors.map((one) => [one, sandbox(one, scratch)]),
        )
    const { observed, errors, strays, text } = await observeScheme({ ...place, ...job, scratch })
    const frozen = frozenOptions(text, job.globals)
    const remarks = [`Imported from ${basename(place.file)}${frozen ? `; ${frozen.replace(/; set them.*/, '')}` : ''}.`]
    const warnings: Diagnostic[] = errors
      .slice(0, SHOWN_ERRORS)
      .map((error) => ({ message: `the scheme gave an error as it loaded: ${error}` }))
    warnings.push(...encodingWarnings(place.file))
    if (strays.length > 0)
      warnings.push({ message: `left out, since no terminal has such a color: ${strays.join(', ')}` })
    const notes = [isFile ? undefined : `${scheme} is ${place.file}`, frozen].flatMap((message) =>
      message ? { message } : [],
    )
    return { observed: { ...observed, remarks }, warnings, notes }
  })
}

function lacksTerminalColors({ sides }: Observed): boolean {
  return sides.some(({ views }) => {
    const [gui, terminal] = [views.get('gui')?.groups.get('normal'), views.get(256)?.groups.get('normal')]
    return (gui?.guifg ?? gui?.guibg) !== undefined && (terminal?.ctermfg ?? terminal?.ctermbg) === undefined
  })
}

export async function importScheme(request: Request): Promise<Imported> {
  const { scheme, derive } = request
  if (/\.ya?ml$/i.test(scheme))
    return {
      source: await (await import('./base16.js')).importBase16(resolve(scheme)),
      warnings: encodingWarnings(resolve(scheme)),
      notes: [],
    }
  const isFile = /[\\/]|\.(vim|lua|colortemplate)$/i.test(scheme) || (exists(scheme) && !isFolder(scheme))
  if (/\.m?[jt]s$/i.test(scheme)) fail(`${shownPath(scheme)} is a source already`)
  if (isTemplate(scheme)) {
    const { source, warnings } = translateTemplate(scheme)
    return { source: await formatted(source), warnings, notes: [] }
  }
  const { observed, warnings, notes } = await fromEditor(request, isFile)
  const advice = {
    message: 'the scheme sets no terminal colors for Normal',
    hint: 'import it with --derive to bring it to the terminal',
  }
  return {
    source: await formatted(sourceOf(observed, derive)),
    warnings,
    notes: !derive && lacksTerminalColors(observed) ? [...notes, advice] : notes,
  }
}
