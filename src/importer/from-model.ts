// Observes a template without an editor, by loading its model as one would.
import { distinct, type Diagnostic } from '../scheme/diagnostic.js'
import { hasEnvironment } from '../scheme/editors/capabilities.js'
import { load, type Loaded } from '../scheme/load.js'
import { attributeKeys, ENVIRONMENTS, type AttributeKey, type Background, type Environment } from '../scheme/model.js'
import type { Model, OptionValue } from '../scheme/model.js'
import { splitStyles, STYLES } from '../scheme/styles.js'
import type { Groups, Observed, Side, Views } from './observed.js'
import { tidyGroups } from './tidy.js'

function groupsOf({ groups }: Loaded): Groups {
  const normal = groups.get('normal')?.attributes ?? {}
  const seen = [...groups.values()].map(({ name, link, attributes }) => {
    const [set, follows]: Partial<Record<AttributeKey, string>>[] = [{}, {}]
    for (const key of attributeKeys(attributes)) {
      const text = attributes[key]
      if (text === 'fg' || text === 'bg') Object.assign(follows ?? {}, { [key]: text })
      const styles = /^(gui|c?term)$/.test(key)
        ? STYLES.filter((style) => splitStyles(text).includes(style)).join()
        : undefined
      const value = styles ?? (text === 'fg' ? normal.guifg : text === 'bg' ? normal.guibg : text)
      if (value && value !== 'NONE') Object.assign(set ?? {}, { [key]: value })
    }
    return { ...set, name, link, follows }
  })
  return tidyGroups(seen)
}

/** A boolean where the option is only ever on or off, so that the source reads as one would write it. */
function asSwitch(option: Model['options'][number]): Model['options'][number] {
  const isSwitch = option.values.every((value) => typeof value === 'boolean' || value === 0 || value === 1)
  const fallback = Boolean(option.fallback)
  return isSwitch ? { ...option, fallback, values: [fallback, !fallback] } : option
}

export function observeModel(model: Model): { observed: Observed; warnings: Diagnostic[] } {
  const [editor = 'vim'] = model.editors
  const environments = ENVIRONMENTS.filter((environment) => hasEnvironment(editor, environment))
  const options = model.options.filter(({ global }) => /^[a-z]\w*$/i.test(global)).map(asSwitch)
  const warnings: Diagnostic[] = []

  function sideOf(background: Background): Side {
    const loaded = (of: Model, environment: Environment, globals: [string, OptionValue][] = []): Loaded =>
      load(of, { editor, environment, background, globals: new Map(globals) })
    const defaults = new Map(
      environments.map((environment) => [environment, groupsOf(loaded({ ...model, entries: [] }, environment))]),
    )
    const viewsWith = (...globals: [string, OptionValue][]): Views =>
      new Map(
        environments.map((environment) => {
          const result = loaded(model, environment, globals)
          const hint = 'carry it over with s.raw(...) if the scheme needs it'
          warnings.push(
            ...result.unknown.map(({ what, position }) => ({
              message: `this ${what} is not imported`,
              hint,
              position,
            })),
          )
          return [environment, { groups: groupsOf(result), defaults: defaults.get(environment) ?? new Map() }]
        }),
      )
    const variations = options.flatMap((option) =>
      option.values
        .filter((value) => value !== option.fallback && typeof value === typeof option.fallback)
        .map((value) => ({ option, value, views: viewsWith([option.global, value]) })),
    )
    const terminal = loaded(model, 'truecolor').terminal.map(({ hex, name }) => name ?? hex)
    return { background, views: viewsWith(), terminal, variations }
  }

  const { name, metadata, files } = model
  const sides = model.backgrounds.map(sideOf)
  return {
    observed: { name, neovim: editor === 'nvim', sides, metadata, comments: [], remarks: [], files },
    warnings: distinct(warnings),
  }
}
