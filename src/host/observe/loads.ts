// Loads a scheme in a real editor, once for each environment, background and setting that is asked for.
import { memoize } from '../../color/memoize.js'
import { hasEnvironment } from '../../editors/capabilities.js'
import { readListing, type Listing } from '../../importer/observe/listing.js'
import type { Groups, Run } from '../../importer/observe/observed.js'
import { ENVIRONMENTS, type Background, type Editor, type Environment } from '../../model/model.js'
import type { EditorProgram } from '../editor/find.js'
import { sandbox } from '../editor/sandbox.js'
import { readText } from '../files/text.js'
import { AFTER_LOADING, ANNOUNCE, BEFORE_LOADING, DEFAULTS, SHIM_NAME, SPY } from './scripts.js'
import { stage } from './stage.js'

/** What a theme gives away about itself once it is loaded. */
export interface Inspection {
  readonly scripts: readonly string[]
  readonly modules: readonly string[]
  /** Its tables and variables, cut down to their colors. */
  readonly tables: readonly unknown[]
  /** The `g:` variables that it set. */
  readonly globals: readonly string[]
  /** The output of `:verbose highlight`. */
  readonly verbose: string
}

/** `name` and the terminal colors come as Vim literals, since a scheme can put anything there. */
interface Reply {
  readonly name: string
  readonly background: Background
  readonly said: readonly string[]
  readonly terminal: readonly string[]
  readonly groups: Listing
  readonly inspection?: Inspection
  readonly whenIdle?: Listing
}

export interface Load extends Run {
  readonly name: string | undefined
  readonly listing: Listing
  /** All that the editor printed, and the errors among that. */
  readonly said: readonly string[]
  readonly errors: readonly string[]
  readonly inspection: Inspection | undefined
  /** The groups a moment after the load, if it was inspected in Neovim. */
  readonly whenIdle: Groups | undefined
}

/** What is done before the scheme loads. */
export interface Preparation {
  readonly globals: Readonly<Record<string, unknown>>
  /** Lua, or an empty string. */
  readonly setup: string
  readonly inspects?: boolean
}

export interface Loader {
  readonly program: EditorProgram
  readonly editor: Editor
  readonly environments: readonly Environment[]
  readonly load: (environment: Environment, asked: Background, preparation: Preparation) => Promise<Load>
  /** The same editor, for another file. */
  readonly forFile: (file: string) => Loader
}

/** Where the work is done, and who hears how far it is. */
export interface Workplace {
  readonly scratch: string
  /** Counts a load as it is asked for, and again when it has ended. */
  readonly count: <Result>(load: Promise<Result>) => Promise<Result>
}

const LOADING = [
  { script: BEFORE_LOADING },
  { command: `call execute('colorscheme ${SHIM_NAME}', '')` },
  { script: ANNOUNCE },
  { script: AFTER_LOADING },
]

/** A theme's complaint in Lua has no number. */
const ERROR = /\b[EW]\d+:/

const unquoted = (literal: string): string[] => /^'(.+)'$/.exec(literal)?.slice(1) ?? []

export function loaderFor(program: EditorProgram, first: string, { scratch, count }: Workplace): Loader {
  const editor = program.neovim ? 'nvim' : 'vim'
  const environments = ENVIRONMENTS.filter((environment) => hasEnvironment(editor, environment))
  const ask = sandbox(program, scratch)
  const listings = memoize(() => count(ask([{ script: DEFAULTS }], { environments: environments.slice(1) })))
  const clearedIn = memoize(async (environment: Environment): Promise<Run['cleared']> => {
    const all = (await listings(undefined)) as Record<string, Listing>
    const on = (background: Background): Groups =>
      readListing(all[`${environment === 'gui' ? 'truecolor' : environment} ${background}`] as Listing)
    return { dark: on('dark'), light: on('light') }
  })

  function forFile(file: string): Loader {
    const stages = stage(file, readText(file), scratch)
    const answer = memoize((request: string) => count(ask(LOADING, JSON.parse(request) as object)) as Promise<Reply>)

    const load: Loader['load'] = async (environment, asked, { globals, setup, inspects = false }) => {
      // No GUI is started. A scheme that never asks for one looks there as it does in true color.
      const from = environment === 'gui' ? stages.gui : undefined
      const actual = environment === 'gui' ? 'truecolor' : environment
      const extra = { globals, setup, inspects: inspects && !from && actual === 'truecolor', spy: SPY }
      const request = { ...(from ?? stages.terminal), environment: actual, background: asked, ...extra }
      const [reply, cleared] = await Promise.all([answer(JSON.stringify(request)), clearedIn(environment)])
      const said = [
        ...new Set(
          reply.said.map((line) => line.replaceAll(from?.file ?? stages.terminal.file, file).trim()).filter(Boolean),
        ),
      ]
      return {
        editor,
        environment,
        asked,
        cleared,
        said,
        background: reply.background,
        groups: readListing(reply.groups),
        listing: reply.groups,
        terminal: reply.terminal.flatMap(unquoted),
        name: unquoted(reply.name)[0],
        errors: said.filter((line) => ERROR.test(line)),
        inspection: reply.inspection,
        whenIdle: reply.whenIdle && readListing(reply.whenIdle),
      }
    }
    return { program, editor, environments, load, forFile }
  }
  return forFile(first)
}
