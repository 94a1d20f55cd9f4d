// Turns entries into the statements of one language, each with the editor feature that it needs.
import { ATTRIBUTE_FEATURES, featureOfNames, OLD_UNDERLINE_NAMES, type Feature } from '../../editors/capabilities.js'
import { attributeKeys, pickAttributes, type HighlightArgs } from '../../model/attributes.js'
import { failOn, type Diagnostic, type Position } from '../../model/diagnostic.js'
import { isDefinition, LANGUAGES, READERS } from '../../model/model.js'
import type { Code, Entry, HighlightEntry, Language, Layout, LinkEntry, Model, Variable } from '../../model/model.js'
import { joinStyles, splitStyles, type Style } from '../../model/styles.js'
import type { Item } from '../statements.js'
import { withHistory, withoutRepeats } from './history.js'
import { forNeovim, neovimTiers, wholeDefinition } from './neovim.js'

const LANGUAGE_NAMES: Readonly<Record<Language, string>> = { vim: 'legacy Vim script', vim9: 'Vim9 script', lua: 'Lua' }
const STYLE_KEYS = ['gui', 'cterm', 'term'] as const

/** The code of the author's that `language` cannot run. */
export function foreignCode({ entries, detect, layout }: Model, language: Language): Diagnostic[] {
  const check = (what: string, code: Code, position: Position | undefined): Diagnostic[] => {
    if (code[language] !== undefined) return []
    const own = LANGUAGES.find((one) => code[one] !== undefined) ?? 'vim'
    const message = `this ${what} is ${LANGUAGE_NAMES[own]}, which cannot run in ${LANGUAGE_NAMES[language]}`
    const canDeclare = layout.languageSetting !== undefined && language !== 'lua'
    const rewrite = canDeclare ? `, and say '${layout.languageSetting}${language}'` : ''
    return [{ message, hint: `build with --target ${own}, or write it for ${language}${rewrite}`, position }]
  }
  const checkVariable = (variable: Variable | undefined): Diagnostic[] =>
    variable?.code && !variable.reads ? check('expression', variable.code, variable.position) : []
  const found = typeof layout.reset === 'object' ? check('code', layout.reset.code, layout.reset.position) : []
  found.push(...checkVariable(detect.colors), ...checkVariable(detect.truecolor))
  entries.forEach((entry) => {
    if (entry.kind === 'raw') found.push(...check('code', entry.code, entry.position))
    else if (entry.kind === 'variable') found.push(...checkVariable(entry.variable))
  })
  return found
}

function restyled(attributes: HighlightArgs, rename: (style: Style) => string): HighlightArgs {
  const keys = STYLE_KEYS.filter((key) => isNewer(attributes[key]))
  return Object.fromEntries(keys.map((key) => [key, joinStyles(splitStyles(attributes[key]).map(rename) as Style[])]))
}

/** A line that every editor takes, and guarded lines for the rest. */
function portableItems(entry: HighlightEntry, { stylesFirst }: Layout): Item[] {
  const { group, attributes, when } = entry
  const editor = when.vimOnly ? 'vim' : undefined
  const item = (part: HighlightArgs, feature: Feature | undefined): Item => ({
    statement: { kind: 'highlight', group, attributes: part },
    when,
    feature,
  })
  const newer = STYLE_KEYS.some((key) => isNewer(attributes[key]))
  const plain = restyled(attributes, (style) => (OLD_UNDERLINE_NAMES[style] ? 'underline' : style))
  // With 8 colors, a color's name that follows `cterm=` decides on bold, so it must follow the second one too.
  const again = pickAttributes(
    attributes,
    (key) =>
      key === 'ctermfg' &&
      newer &&
      stylesFirst &&
      /^\D/.test(attributes.ctermfg ?? '') &&
      attributes.cterm !== undefined,
  )
  const parts: (readonly [HighlightArgs, Feature | undefined])[] = [
    [{ ...pickAttributes(attributes, (key) => !ATTRIBUTE_FEATURES[key]), ...plain }, editor],
    [pickAttributes(attributes, (key) => key === 'ctermul'), ATTRIBUTE_FEATURES.ctermul],
    [pickAttributes(attributes, (key) => key === 'blend'), ATTRIBUTE_FEATURES.blend],
    [{ ...restyled(attributes, (style) => style), ...again }, editor ? 'vimUnderlines' : 'underlines'],
    [editor ? {} : restyled(attributes, (style) => OLD_UNDERLINE_NAMES[style] ?? style), 'oldUnderlines'],
  ]
  return parts.filter(([part]) => attributeKeys(part).length > 0).map(([part, feature]) => item(part, feature))
}

const isNewer = (styles: string | undefined): boolean => styles?.includes('underd') === true

/** Whether every editor takes the entry as it is, as they do nearly all. */
function isUniversal(entry: HighlightEntry | LinkEntry): boolean {
  if (entry.when.vimOnly || featureOfNames(entry)) return false
  if (entry.kind === 'link') return true
  const { ctermul, blend, gui, cterm, term } = entry.attributes
  return ctermul === undefined && blend === undefined && !isNewer(gui) && !isNewer(cterm) && !isNewer(term)
}

function definitionItems(entry: HighlightEntry | LinkEntry, model: Model, language: 'vim' | 'vim9'): Item[] {
  const feature = featureOfNames(entry)
  if (feature) {
    const kept = language === 'vim' && forNeovim(entry, neovimTiers(model))
    return kept ? [{ statement: kept, when: kept.when, feature }] : []
  }
  if (entry.kind === 'highlight' && language === 'vim') return portableItems(entry, model.layout)
  if (entry.kind === 'link' || entry.attributes.blend === undefined) return [{ statement: entry, when: entry.when }]
  const attributes = pickAttributes(entry.attributes, (key) => key !== 'blend')
  return attributeKeys(attributes).length > 0 ? [{ statement: { ...entry, attributes }, when: entry.when }] : []
}

function otherItems(entry: Exclude<Entry, HighlightEntry | LinkEntry>, language: Language): Item[] {
  const { when } = entry
  if (entry.kind === 'raw') return [{ statement: { kind: 'raw', text: entry.code[language] ?? '' }, when }]
  if (entry.kind !== 'terminal') return [{ statement: entry, when }]
  return READERS[language].toReversed().map((editor) => ({
    statement: { kind: 'terminal', editor, colors: entry.colors },
    when,
    feature: language === 'vim' ? editor : undefined,
  }))
}

function luaItems(model: Model): Item[] {
  const tiers = neovimTiers(model)
  const entries = withoutRepeats(
    model.entries.flatMap((entry) => forNeovim(entry, tiers) ?? []),
    { ...model, tiers },
  )
  const merged = new Set<string>()
  const items = withHistory(entries, (entry, history, afterRaw): Item[] => {
    if (!isDefinition(entry)) return otherItems(entry, 'lua')
    if (entry.kind === 'link') return [{ statement: entry, when: entry.when }]
    const whole = wholeDefinition(entry, history, tiers, afterRaw)
    if (!whole) merged.add(entry.group.toLowerCase())
    return [{ statement: whole ? { ...entry, attributes: whole, whole: true } : entry, when: entry.when }]
  })
  return items.flat().map((item): Item => {
    const { statement } = item
    if (!('group' in statement) || !merged.has(statement.group.toLowerCase())) return item
    if (statement.kind === 'link') return { ...item, statement: { ...statement, keeps: true } }
    // Bold that came from nvim_set_hl goes as soon as a command sets ctermfg.
    return statement.attributes.cterm?.includes('bold') ? { ...item, statement: { ...statement, whole: false } } : item
  })
}

export function itemsOf(model: Model, language: Language): Item[] {
  failOn(foreignCode(model, language))
  if (language === 'lua') return luaItems(model)
  const items: Item[] = []
  withoutRepeats(model.entries, model).forEach((entry) => {
    if (!isDefinition(entry)) items.push(...otherItems(entry, language))
    else if (isUniversal(entry)) items.push({ statement: entry, when: entry.when, feature: undefined })
    else items.push(...definitionItems(entry, model, language))
  })
  return items
}
