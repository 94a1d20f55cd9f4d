// Observes a template without an editor, by loading its model as one would.
import { hasEnvironment, isNeovim, KNOWN_RELEASES, type KnownRelease } from '../editors/capabilities.js'
import { attributeKeys, type AttributeKey } from '../model/attributes.js'
import { distinct, type Diagnostic } from '../model/diagnostic.js'
import { ENVIRONMENTS } from '../model/model.js'
import type { Background, Environment, Model, OptionValue, SchemeOption } from '../model/model.js'
import { load, type Loaded } from '../resolve/replay.js'
import { sortedStyles } from './listing.js'
import type { Groups, Observed, Seen, Side, Views } from './observed.js'
import { tidyGroups } from './tidy.js'

/** Stands for a default that differs between editors, and so equals no value. */
const VARIES = '?'

function groupsOf({ groups }: Loaded): Groups {
  const normal = groups.get('normal')?.attributes ?? {}
  const seen = [...groups.values()].map(({ name, link, attributes }): Seen => {
    const set: Partial<Record<AttributeKey, string>> = {}
    const follows: Partial<Record<AttributeKey, string>> = {}
    for (const key of attributeKeys(attributes)) {
      const text = attributes[key] ?? 'NONE'
      if (text === 'NONE') continue
      if (text === 'fg' || text === 'bg') follows[key] = text
      const value = /^(gui|c?term)$/.test(key)
        ? sortedStyles(text)
        : text === 'fg'
          ? normal.guifg
          : text === 'bg'
            ? normal.guibg
            : text
      if (value && value !== 'NONE') set[key] = value
    }
    return { ...set, name, link, follows }
  })
  return tidyGroups(seen)
}

/** The first editor's defaults, less those that the template evens out between editors: the source has to say these. */
function sharedDefaults(defaults: readonly Groups[], results: readonly Groups[]): Groups {
  const agree = (all: readonly Groups[], group: string, key: AttributeKey | 'link'): boolean =>
    new Set(all.map((groups) => groups.get(group)?.[key])).size === 1
  const keys = ['link', 'guifg', 'guibg', 'guisp', 'gui', 'ctermfg', 'ctermbg', 'cterm', 'term'] as const
  const shared = new Map(defaults[0])
  for (const [group, { name }] of results[0] ?? []) {
    const evened = keys.filter((key) => !agree(defaults, group, key) && agree(results, group, key))
    if (evened.length > 0)
      shared.set(group, { name, ...shared.get(group), ...Object.fromEntries(evened.map((key) => [key, VARIES])) })
  }
  return shared
}

/** A boolean where the option is only ever on or off, so that the source reads as one would write it. */
function asSwitch(option: SchemeOption): SchemeOption {
  const isSwitch = option.values.every((value) => typeof value === 'boolean' || value === 0 || value === 1)
  const fallback = Boolean(option.fallback)
  return isSwitch ? { ...option, fallback, values: [fallback, !fallback] } : option
}

export function observeModel(model: Model): { observed: Observed; warnings: Diagnostic[] } {
  const editors = KNOWN_RELEASES.filter(
    (editor) => editor !== 'nvim-0.7' && model.editors.includes(isNeovim(editor) ? 'nvim' : 'vim'),
  )
  const [first = 'vim'] = editors
  const environments = ENVIRONMENTS.filter((environment) => hasEnvironment(first, environment))
  const options = model.options.filter(({ global }) => /^[a-z]\w*$/i.test(global)).map(asSwitch)
  const warnings: Diagnostic[] = []

  function sideOf(background: Background): Side {
    const loaded = (
      of: Model,
      editor: KnownRelease,
      environment: Environment,
      globals: [string, OptionValue][] = [],
    ): Loaded => load(of, { editor, environment, background, globals: new Map(globals) })
    const inAll = (of: Model, environment: Environment): Groups[] =>
      editors
        .filter((editor) => hasEnvironment(editor, environment))
        .map((editor) => groupsOf(loaded(of, editor, environment)))
    const defaults = environments.map((environment) =>
      sharedDefaults(inAll({ ...model, entries: [] }, environment), inAll(model, environment)),
    )
    const viewsWith = (...globals: [string, OptionValue][]): Views =>
      new Map(
        environments.map((environment, i) => {
          const result = loaded(model, first, environment, globals)
          const hint = 'carry it over with s.raw(...) if the scheme needs it'
          for (const { what, position } of result.unknown)
            warnings.push({ message: `this ${what} is not imported`, hint, position })
          return [environment, { groups: groupsOf(result), defaults: defaults[i] ?? new Map() }]
        }),
      )
    const variations = options.flatMap((option) =>
      option.values
        .filter((value) => value !== option.fallback && typeof value === typeof option.fallback)
        .map((value) => ({ option, value, views: viewsWith([option.global, value]) })),
    )
    const terminal = loaded(model, first, 'truecolor').terminal.map(({ hex, name }) => name ?? hex)
    return { background, views: viewsWith(), terminal, variations }
  }

  const { name, metadata, files } = model
  const sides = model.backgrounds.map(sideOf)
  return {
    observed: { name, neovim: isNeovim(first), sides, metadata, comments: [], remarks: [], files },
    warnings: distinct(warnings),
  }
}
