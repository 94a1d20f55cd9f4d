// Loads a scheme in a real editor, in each environment and on each background.
import { availableParallelism } from 'node:os'
import { parse } from 'node:path'
import { hasEnvironment } from '../../editors/capabilities.js'
import { readHeader } from '../../importer/header.js'
import { readListing, straysIn, type Listing } from '../../importer/listing.js'
import type { Observed } from '../../importer/observed.js'
import { sidesOf, touchedIn, type DefaultsOf, type Run } from '../../importer/sides.js'
import { fail } from '../../model/diagnostic.js'
import { BACKGROUNDS, ENVIRONMENTS, type Background, type Environment } from '../../model/model.js'
import { toSchemeName } from '../../model/names.js'
import type { EditorProgram } from '../editor/find.js'
import type { Ask } from '../editor/sandbox.js'
import { shownPath } from '../files/system-error.js'
import { readText } from '../files/text.js'
import { AFTER_LOADING, ANNOUNCE, BEFORE_LOADING, DEFAULTS, SHIM_NAME } from './scripts.js'
import { stage, type Stage } from './stage.js'

export interface Job {
  readonly file: string
  readonly editor: EditorProgram
  readonly ask: Ask
  readonly scratch: string
  /** Only the GUI's look is wanted. */
  readonly derive: boolean
  readonly globals: Readonly<Record<string, unknown>>
  readonly onProgress: (done: number, total: number) => void
}

/** `name` and the terminal colors come as Vim literals, since a scheme can put anything there. */
interface Reply {
  readonly name: string
  readonly background: Background
  readonly errors: readonly string[]
  readonly terminal: readonly string[]
  readonly groups: Listing
}

/** More editors at once would only wait for each other, and Node warns of more than ten signal handlers. */
const MAX_AT_ONCE = 6

const unquoted = (literal: string): string[] => /^'(.+)'$/.exec(literal)?.slice(1) ?? []

async function inTurns<T>(tasks: readonly (() => Promise<T>)[], onProgress: Job['onProgress']): Promise<T[]> {
  const results: T[] = []
  const queue = tasks.entries()
  let done = 0
  const worker = async (): Promise<void> => {
    for (const [i, task] of queue) {
      results[i] = await task()
      onProgress(++done, tasks.length)
    }
  }
  await Promise.all(Array.from({ length: Math.min(MAX_AT_ONCE, availableParallelism()) }, worker))
  return results
}

export async function observeScheme({
  file,
  editor,
  ask,
  scratch,
  globals,
  derive,
  onProgress,
}: Job): Promise<{ observed: Observed; errors: string[]; strays: string[]; text: string }> {
  const text = readText(file)
  const lua = /\.lua$/i.test(file)
  if (lua && !editor.neovim) fail('Vim cannot load a Lua scheme', { hint: 'pass --editor nvim' })
  const stages = stage(file, text, scratch)
  const environments = ENVIRONMENTS.filter(
    (one) => one !== 'gui' && hasEnvironment(editor.neovim ? 'nvim' : 'vim', one),
  )
  const actions = [
    { script: BEFORE_LOADING },
    { command: `call execute('colorscheme ${SHIM_NAME}', '')` },
    { script: ANNOUNCE },
    { script: AFTER_LOADING },
  ]
  const loading = (environment: Environment, background: Background, from: Stage) => () =>
    ask(actions, { ...from, environment, background, globals })
  const wanted = BACKGROUNDS.flatMap((asked) =>
    (stages.gui ? ['gui' as const, ...environments] : environments).map((environment) => ({ asked, environment })),
  )
  const tasks = wanted.map(({ asked, environment }) =>
    loading(environment, asked, (environment === 'gui' && stages.gui) || stages.terminal),
  )
  const [defaults, ...replies] = (await inTurns(
    [() => ask([{ script: DEFAULTS }], { environments }), ...tasks],
    onProgress,
  )) as [Record<string, Listing>, ...Reply[]]

  const runs = wanted.map(({ asked, environment }, i): Run => {
    const { background, groups, terminal, errors } = replies[i] as Reply
    return {
      asked,
      environment,
      background,
      groups: readListing(groups),
      terminal: terminal.flatMap(unquoted),
      failed: errors.length > 0,
    }
  })
  const errors = [
    ...new Set(replies.filter((_, i) => wanted[i]?.environment !== 'gui').flatMap((reply) => reply.errors)),
  ]
  const [declared] = replies.flatMap(({ name }) => unquoted(name))
  const stem = parse(file).name
  const name = (toSchemeName(stem) === stem ? stem : toSchemeName(declared ?? stem)) || 'imported'
  const tidyDefaults = new Map(Object.entries(defaults).map(([key, groups]) => [key, readListing(groups)]))
  const defaultsOf: DefaultsOf = (...key) => tidyDefaults.get(key.join(' ')) ?? new Map()
  const found = sidesOf({ name, neovim: editor.neovim, runs, defaultsOf }, derive)
  if (touchedIn(found.sides, editor.neovim) === 0 && (declared === undefined || errors.length > 0)) {
    fail(`${shownPath(file)} is not a color scheme: it sets no highlight`, {
      hint: errors[0] && `the editor said ${errors[0]}`,
    })
  }
  return {
    observed: { name, neovim: editor.neovim, ...found, ...readHeader(text, lua), remarks: [], files: [] },
    errors,
    strays: [...new Set(replies.flatMap(({ groups }) => straysIn(groups)))],
    text,
  }
}
