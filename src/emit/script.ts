import type { ExtraFile, Language, Model } from '../scheme/model.js'
import { luaPrinter } from './lua.js'
import { plan } from './plan.js'
import { print } from './print.js'
import { vimPrinter } from './vim.js'

/** The color scheme file. `date` is for the header of a scheme that asks for one. */
export function script(model: Model, language: Language, date?: string): string {
  const printer = language === 'lua' ? luaPrinter(model.layout) : vimPrinter(language, model.layout)
  const text = print(plan(model, language, date), printer, model.layout)
  return language === 'vim9' ? `vim9script\n\n${text}` : text
}

export function scriptFile(model: Model, language: Language, date?: string): ExtraFile {
  return { path: `colors/${model.name}.${language === 'lua' ? 'lua' : 'vim'}`, text: script(model, language, date) }
}
