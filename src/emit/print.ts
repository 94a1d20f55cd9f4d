import type { AttributeKey, Attributes, Layout } from '../scheme/model.js'
import type { Guard, Statement } from './statements.js'

/** All that differs between the languages. */
export interface Printer {
  readonly comment: string
  readonly open: (keyword: 'if' | 'elseif', condition: string) => string
  readonly close: string
  readonly guard: (guard: Guard) => string
  /** Its lines, or an empty string where the language needs none. */
  readonly statement: (statement: Exclude<Statement, { kind: 'if' | 'blank' | 'comment' | 'raw' }>) => string
}

const STYLES_FIRST: readonly AttributeKey[] = [
  'gui',
  'guifg',
  'guibg',
  'guisp',
  'cterm',
  'ctermfg',
  'ctermbg',
  'ctermul',
]
const COLORS_FIRST: readonly AttributeKey[] = [
  'guifg',
  'guibg',
  'guisp',
  'gui',
  'ctermfg',
  'ctermbg',
  'ctermul',
  'cterm',
]
const LAST: readonly AttributeKey[] = ['term', 'start', 'stop', 'blend']
const ORDERS = { stylesFirst: [...STYLES_FIRST, ...LAST], colorsFirst: [...COLORS_FIRST, ...LAST] }

export function highlightCommand(group: string, attributes: Attributes, { stylesFirst }: Layout): string {
  let line = `highlight ${group}`
  for (const key of stylesFirst ? ORDERS.stylesFirst : ORDERS.colorsFirst) {
    const value = attributes[key]
    if (value !== undefined) line += ` ${key}=${value}`
  }
  return line
}

/** Whatever an editor might take for the end of a line starts a new comment. */
function commentLines(text: string, leader: string): string {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n|[\r\n]/)
  return lines.map((line) => `${leader} ${line.replace(/(?!\t)\p{Cc}/gu, '\ufffd')}`).join('\n')
}

export function print(statements: readonly Statement[], printer: Printer, { indent: width }: Layout): string {
  const lines: string[] = []
  const step = ' '.repeat(width)

  function add(body: readonly Statement[], indent: string): void {
    for (const statement of body) {
      if (statement.kind === 'blank') lines.push('')
      // Indenting raw code could change a here-document or a long string in it.
      else if (statement.kind === 'raw')
        lines.push(/<<|\[=*\[/.test(statement.text) ? statement.text : statement.text.replace(/^(?=.)/gm, indent))
      else if (statement.kind !== 'if') {
        const text =
          statement.kind === 'comment' ? commentLines(statement.text, printer.comment) : printer.statement(statement)
        if (text !== '')
          lines.push(
            indent + (statement.kind === 'highlight' || indent === '' ? text : text.replaceAll('\n', `\n${indent}`)),
          )
      } else {
        for (const [i, { guard, body: inner }] of statement.branches.entries()) {
          lines.push(indent + (guard ? printer.open(i === 0 ? 'if' : 'elseif', printer.guard(guard)) : 'else'))
          add(inner, indent + step)
        }
        lines.push(indent + printer.close)
      }
    }
  }

  add(statements, '')
  return `${lines.join('\n')}\n`
}
