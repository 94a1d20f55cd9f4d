import { basename, resolve } from 'node:path'
import { translate } from '../../importer/template/translate.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import { parseTemplate } from '../../template/compile.js'
import { encodingWarnings } from '../files/text.js'
import { openTemplate } from '../loader/template.js'

/** A template as unformatted code, which is both JavaScript and TypeScript. */
export function translateTemplate(file: string): { source: string; warnings: Diagnostic[] } {
  const template = parseTemplate(...openTemplate(resolve(file), new Set()))
  const { source, warnings } = translate(template, basename(file))
  return { source, warnings: [...[...template.texts.keys()].flatMap(encodingWarnings), ...warnings] }
}
