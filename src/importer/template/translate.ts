// Writes a template as a source in the DSL.
import { distinct, type Diagnostic } from '../../model/diagnostic.js'
import type { Model } from '../../model/model.js'
import type { ParsedTemplate } from '../../template/compile.js'
import { code, commentLines } from '../code.js'
import { settingsCode } from '../settings.js'
import { bodyCode, rawCode } from './body.js'
import { textOf } from './branches.js'
import { shortNamesFor } from './environments.js'
import { expressionOf } from './guards.js'
import { lateOptions, losses, sayable } from './losses.js'
import { optionsOf } from './options.js'
import { outlineOf } from './outline.js'
import { paletteOf } from './palette.js'
import { statementsOf, type Translation } from './statements.js'

/** Declares the variables that a template gives its own code, if that reads them. */
function builtInsCode(model: Model): string {
  const { entries, detect, layout } = model
  const text = entries.map(textOf).join('\n')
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
  const model = sayable(template.model)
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
    shortNames: shortNamesFor(model.environments),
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
  warnings.push(...lateOptions(model, declarations))
  const paragraphs = [
    palette.choice +
      translation.shortNames.declarations() +
      declarations.map(({ declaration }) => declaration).join(''),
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
