// Records one run of a scheme's body as a draft.
import type { Definition, DraftEntry, Override, Spec } from '../draft/draft.js'
import { groupName } from '../editors/group-names.js'
import { diagnosticsOf, fail, oneOf, quote, type Diagnostic, type Position } from '../model/diagnostic.js'
import { LANGUAGES } from '../model/model.js'
import type { Background, Code, Environment, Exemption, ExtraFile, TerminalColor, Test } from '../model/model.js'
import { relativePath } from '../model/names.js'
import { linkSpec, readSpec } from './attributes.js'
import { toDraftColor } from './color.js'
import type { Options } from './options.js'
import { atCaller, callerPosition } from './position.js'
import { readEnvironments } from './settings.js'
import type { Builder, Highlight } from './types.js'

/** What the runs of a body share. */
export interface SharedState {
  readonly environments: readonly Environment[]
  /** The scheme was declared as the Ruby gem declares one, with a background and no settings. */
  readonly gemLike: boolean
  readonly rules: readonly string[]
  readonly options: Options
  readonly files: ExtraFile[]
  readonly exemptions: Exemption[]
  readonly faults: Diagnostic[]
}

export interface Recording {
  readonly builder: Builder
  /** Ends the run. */
  readonly finish: () => DraftEntry[]
}

const GEM_ATTRIBUTES = /^(gui|cterm)([fb]g)?$/

function readText(what: string, given: unknown): string {
  const text: unknown = typeof given === 'function' ? (given as () => unknown)() : given
  return typeof text === 'string'
    ? text
    : fail(`${what} is ${quote(text)}, not a string`, { hint: 'give a string, or a function that returns one' })
}

function readCode(given: unknown): Code {
  if (typeof given !== 'object' || given === null) return { vim: readText('the raw code', given) }
  const versions = Object.entries(given).map(([language, text]) => [
    oneOf('language', language, LANGUAGES),
    readText('the raw code', text),
  ])
  return versions.length > 0
    ? (Object.fromEntries(versions) as Code)
    : fail('the raw code is in no language', { hint: "write { vim: '...' }" })
}

function readTerminalColors(given: unknown): TerminalColor[] {
  if (!Array.isArray(given) || given.length !== 16) {
    fail(`a terminal has 16 colors, not ${Array.isArray(given) ? given.length : quote(given)}`)
  }
  return given.map((value: unknown) => {
    const { hex } = toDraftColor(value)
    return typeof value === 'string' && /^[a-z][a-z\d ]*$/i.test(value) ? { hex, name: value } : { hex }
  })
}

const HOLD = Symbol('hold')

/** Places all that `work` says at the user's call, which saves looking for that call once for each group. */
export function asOneCall(s: Builder, work: () => void): void {
  const { [HOLD]: hold } = s as { [HOLD]?: (held: () => void) => void }
  if (hold) hold(work)
  else work()
}

export function record(background: Background, shared: SharedState): Recording {
  const { environments, options } = shared
  const entries: DraftEntry[] = []
  const handles = new Map<string, Highlight>()
  let open = true
  let held: Position | undefined

  /** A fault is noted and the body goes on, so that one build shows all of them. */
  function attempt(work: (position: Position | undefined) => void): void {
    if (!open)
      atCaller(() =>
        fail('the scheme is already finished', { hint: 'describe it inside its body, without await or callbacks' }),
      )
    const position = held ?? callerPosition()
    try {
      work(position)
    } catch (error) {
      shared.faults.push(...diagnosticsOf(error, position))
    }
  }

  function declared(given: unknown): Environment[] {
    const named = readEnvironments(given)
    if (named.some((environment) => environments.includes(environment))) return named
    const hint = "add it to the scheme's environments setting"
    return fail(`the scheme does not declare the environment ${named.map(quote).join(' or ')}`, {
      hint,
      token: String(named[0]),
    })
  }

  function define(group: string, given: object, read: (name: string) => Spec): Highlight {
    const overrides: Override[] = []
    let definition: (Definition & { gemLike: boolean }) | undefined
    attempt((position) => {
      const spec = read(groupName(group))
      const gemLike = shared.gemLike && Object.keys(spec).every((key) => GEM_ATTRIBUTES.test(key))
      entries.push((definition = { kind: 'definition', group, spec, overrides, gemLike, position }))
    })
    const override = (attributes: unknown, scope: () => { environments?: Environment[]; tests: Test[] }): Highlight => {
      attempt((position) => {
        const where = scope()
        const spec = readSpec(String(group), attributes, where.environments !== undefined)
        if (Object.keys(spec).length > 0) overrides.push({ ...where, spec, position })
        if (definition) definition.gemLike = false
      })
      return handle
    }
    const handle: Highlight = Object.freeze({
      ...given,
      group,
      on: (where, attributes) => override(attributes, () => ({ environments: declared(where), tests: [] })),
      when: (option, value, attributes, where) =>
        override(attributes, () => ({
          tests: [options.test(option, value)],
          ...(where === undefined ? {} : { environments: declared(where) }),
        })),
    } satisfies Highlight)
    handles.set(String(group).toLowerCase(), handle)
    return handle
  }

  const builder: Builder = {
    background,
    environments,
    highlight: (group, attributes = {}) => define(group, attributes, (name) => readSpec(name, attributes, false)),
    link: (group, target) => define(group, { link: target }, (name) => linkSpec(name, target)),
    get: (group) => handles.get(String(group).toLowerCase()),
    comment: (text) =>
      attempt((position) => entries.push({ kind: 'comment', text: readText('the comment', text), when: {}, position })),
    raw: (code) => attempt((position) => entries.push({ kind: 'raw', code: readCode(code), when: {}, position })),
    option: ((name: unknown, fallback: unknown, description: unknown, choices?: unknown) =>
      atCaller(() => options.declare(name, fallback, description, choices))) as Builder['option'],
    terminalColors: (colors) =>
      attempt((position) => entries.push({ kind: 'terminal', colors: readTerminalColors(colors), when: {}, position })),
    allow: (rule, ...groups) =>
      attempt(() => shared.exemptions.push({ rule: oneOf('rule', rule, shared.rules), groups: groups.map(groupName) })),
    file: (path, text) =>
      attempt((position) =>
        shared.files.push({ path: relativePath(path), text: readText('the file', text), position }),
      ),
  }

  const hold = (work: () => void): void => {
    held = callerPosition()
    try {
      work()
    } finally {
      held = undefined
    }
  }
  Object.defineProperty(builder, HOLD, { value: hold })

  const finish = (): DraftEntry[] => {
    open = false
    return entries
  }
  return { builder: Object.freeze(builder), finish }
}

/** For the hint after a misspelled call. */
export const BUILDER_CALLS: readonly (keyof Builder)[] = [
  'highlight',
  'link',
  'get',
  'comment',
  'raw',
  'option',
  'terminalColors',
  'allow',
  'file',
]
