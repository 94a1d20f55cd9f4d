import type { HighlightArgs } from '../../model/attributes.js'
import type { Layout } from '../../model/model.js'
import type { Guard, Statement } from '../statements.js'

/** All that differs between the languages. */
export interface Printer {
  readonly comment: string
  readonly open: (keyword: 'if' | 'elseif', condition: string) => string
  readonly close: string
  readonly guard: (guard: Guard) => string
  /** Its lines, or an empty string where the language needs none. */
  readonly statement: (statement: Exclude<Statement, { kind: 'if' | 'blank' | 'comment' | 'raw' }>) => string
}

const MAX_NESTING = 8

const pair = (key: string, value: string | undefined): string => (value === undefined ? '' : key + value)

export function highlightCommand(group: string, set: HighlightArgs, { stylesFirst, terse }: Layout): string {
  const guiColors = pair(' guifg=', set.guifg) + pair(' guibg=', set.guibg) + pair(' guisp=', set.guisp)
  const ctermColors = pair(' ctermfg=', set.ctermfg) + pair(' ctermbg=', set.ctermbg) + pair(' ctermul=', set.ctermul)
  const gui = pair(' gui=', set.gui)
  const cterm = pair(' cterm=', set.cterm)
  const colorsAndStyles = stylesFirst ? gui + guiColors + cterm + ctermColors : guiColors + gui + ctermColors + cterm
  const rest =
    pair(' term=', set.term) + pair(' start=', set.start) + pair(' stop=', set.stop) + pair(' blend=', set.blend)
  return (terse ? 'hi ' : 'highlight ') + group + colorsAndStyles + rest
}

export function linkCommand(group: string, target: string, { terse }: Layout): string {
  return `${terse ? 'hi' : 'highlight'}! link ${group} ${target}`
}

/** Whatever an editor might take for the end of a line starts a new comment. */
function commentLines(text: string, leader: string): string {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n|[\r\n]/)
  return lines.map((line) => `${leader} ${line.replace(/(?!\t)\p{Cc}/gu, '\ufffd')}`).join('\n')
}

export function print(statements: readonly Statement[], printer: Printer, { indent: width, terse }: Layout): string {
  const lines: string[] = []
  const unit = ' '.repeat(width)

  /** The depth of a template's own `#if` lines. */
  let nested = 0

  function add(statement: Statement, outer: string): void {
    const word =
      terse && statement.kind === 'raw'
        ? /^(if|else|endif)(?:if)?\b[^\n|]*(?:\|\|[^\n|]*)*$/.exec(statement.text)?.[1]
        : undefined
    if (word === 'else' || word === 'endif') nested = Math.max(0, nested - 1)
    const indent = nested === 0 ? outer : outer + unit.repeat(Math.min(nested, MAX_NESTING))
    if (word === 'if' || word === 'else') nested++
    if (statement.kind === 'highlight' || statement.kind === 'link') lines.push(indent + printer.statement(statement))
    else if (statement.kind === 'blank') lines.push('')
    else if (statement.kind === 'if') {
      for (const [i, { guard, body }] of statement.branches.entries()) {
        lines.push(indent + (guard ? printer.open(i === 0 ? 'if' : 'elseif', printer.guard(guard)) : 'else'))
        const deeper = outer + unit
        body.forEach((inner) => add(inner, deeper))
      }
      lines.push(indent + printer.close)
    } else if (statement.kind === 'raw') {
      // Indenting raw code could change a here-document or a long string in it.
      lines.push(/<<|\[=*\[/.test(statement.text) ? statement.text : statement.text.replace(/^(?=.)/gm, indent))
    } else {
      const text =
        statement.kind === 'comment' ? commentLines(statement.text, printer.comment) : printer.statement(statement)
      if (text !== '') lines.push(text.replace(/^(?=.)/gm, indent))
    }
  }

  statements.forEach((statement) => add(statement, ''))
  lines.push('')
  return lines.join('\n')
}
