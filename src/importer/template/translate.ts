// Writes a template as a source in the DSL.
import { distinct, type Diagnostic } from '../../model/diagnostic.js'
import { ENVIRONMENTS, isDefinition, type Entry, type Model } from '../../model/model.js'
import type { ParsedTemplate } from '../../template/compile.js'
import { code, commentLines } from '../code.js'
import { settingsCode } from '../settings.js'
import { bodyCode, rawCode } from './body.js'
import { expressionOf } from './guards.js'
import { optionsOf } from './options.js'
import { outlineOf } from './outline.js'
import { paletteOf } from './palette.js'
import { statementsOf, type Translation } from './statements.js'

const usesUnderlineColor = (entry: Entry): boolean =>
  entry.kind === 'highlight' && Object.values(entry.attributes).includes('ul')

/** The model without the keyword `ul`, which the DSL lacks. */
function withoutUnderlineColor(model: Model): Model {
  const entries = model.entries.map((entry) => {
    if (entry.kind !== 'highlight' || !usesUnderlineColor(entry)) return entry
    return {
      ...entry,
      attributes: Object.fromEntries(Object.entries(entry.attributes).filter(([, value]) => value !== 'ul')),
    }
  })
  return { ...model, entries }
}

/** What the DSL has no words for, apart from conditions. */
function losses({ layout, detect, entries, tiers, position }: Model): Diagnostic[] {
  const found: Diagnostic[] = entries
    .filter(usesUnderlineColor)
    .map((entry) => ({ message: "the color 'ul' is left out", hint: 'name the color', position: entry.position }))
  if (typeof layout.reset === 'object')
    found.push({
      message: 'the reset block is left out: a source always clears the highlighting itself',
      position: layout.reset.position,
    })
  for (const variable of [detect.colors, detect.truecolor]) {
    if (variable?.position)
      found.push({
        message: `${variable.name} is no longer worked out as the scheme loads: each environment has its usual value`,
        position: variable.position,
      })
    else if (variable?.reads)
      found.push({
        message: `g:${variable.reads.globals[0]} is no longer read: Neovim always has 256 colors`,
        position,
      })
  }
  for (const tier of tiers.filter((one) => !ENVIRONMENTS.some((environment) => environment === one))) {
    const first = entries.find((entry) => isDefinition(entry) && entry.when.tiers?.at(-1) === tier)
    if (first)
      found.push({ message: `a source has no environment for terminals with ${tier} colors`, position: first.position })
  }
  return found
}

/** Declares the variables that a template gives its own code, if that reads them. */
function builtInsCode(model: Model): string {
  const { entries, detect, layout } = model
  const text = entries.map((entry) => (entry.kind === 'raw' ? (entry.code.vim ?? entry.code.vim9) : '')).join('\n')
  const italics = entries.flatMap((entry) => (entry.kind === 'variable' && !entry.position ? entry.variable : []))
  const isVim9 = layout.language === 'vim9'
  const lines = [detect.colors, detect.truecolor, ...italics].flatMap((variable) => {
    if (!variable || !new RegExp(`${isVim9 ? "(?<![&\\w'])" : 's:'}${variable.name}\\b`).test(text)) return []
    return `${rawCode(`${isVim9 ? 'const ' : 'let s:'}${variable.name} = ${expressionOf(variable)}`, model)}\n`
  })
  return lines.join('')
}

function settingsOf(model: Model, hasRawCode: boolean): string {
  const { backgrounds, environments, palette, layout, metadata } = model
  // A template wraps its Vim code for Lua, and a source does not.
  const keepsLanguage = layout.language === 'vim9' || (layout.language === 'lua' && !hasRawCode)
  return settingsCode(
    [
      { key: 'background', value: backgrounds.length > 1 ? 'both' : backgrounds[0] },
      { key: 'environments', value: environments.filter((one) => one !== 'truecolor') },
      { key: 'approximate', value: palette.every(({ reason }) => reason) ? undefined : 'nearest' },
      { key: 'derive', value: false, comment: 'a group sets only what it names, with no fallbacks added' },
      { key: 'target', value: keepsLanguage ? layout.language : undefined },
    ],
    metadata,
  )
}

/** `fileName` is for the comment that says where the source came from. */
export function translate(template: ParsedTemplate, fileName: string): { source: string; warnings: Diagnostic[] } {
  const model = withoutUnderlineColor(template.model)
  const outline = outlineOf(template)
  const palette = paletteOf(model, outline)
  const options = optionsOf(model)
  const warnings = [...model.warnings, ...losses(template.model)]
  const translation: Translation = {
    model,
    version: template.version,
    outline,
    palette,
    options,
    usedOptions: new Set(),
    warnings,
  }
  const statements = model.backgrounds.map((background) => statementsOf(background, translation))
  const hasRawCode = statements.flat().some(({ subject, tests }) => subject === ':raw' || tests.length > 0)
  if (hasRawCode && model.layout.language === 'lua')
    warnings.push({
      message: 'the source builds as Vim script, since its raw code has no Lua version',
      position: model.position,
    })

  const declarations = [...options.values()].filter((option) => translation.usedOptions.has(option))
  const paragraphs = [
    palette.choice + declarations.map(({ declaration }) => declaration).join(''),
    builtInsCode(model),
    bodyCode(statements, model),
    model.exemptions.map(({ rule, groups }) => `s.allow(${[rule, ...groups].map(code).join(', ')})\n`).join(''),
    ...model.files.map(({ path, text }) => `s.file(${code(path)}, ${code(text)})\n`),
  ]
  const source = [
    commentLines([`Translated from ${fileName}.`]) + outline.heading,
    `import { ${palette.tables ? 'color, ' : ''}colorscheme } from 'vimcolorscheme'\n\n`,
    palette.tables,
    `export default colorscheme(${code(model.name)}, ${settingsOf(model, hasRawCode)}, (s) => {\n`,
    paragraphs.filter(Boolean).join('\n'),
    '})\n',
  ]
  return { source: source.join(''), warnings: distinct(warnings) }
}
