import type { Model, SchemeOption } from '../model/model.js'
import { withoutModelines } from '../model/modelines.js'
import { vimLiteral } from './print/vim.js'

const WIDTH = 78

/** Keeps an author's text from defining a tag, opening a code block, or passing for a modeline. */
function harmless(text: string): string {
  return withoutModelines(text.replace(/[\s\p{Cc}]+/gu, ' ')).replace(/(^|\s)\*(\S+)\*(?=\s|$)/g, '$1"$2"')
}

function wrap(text: string): string[] {
  const lines: string[] = []
  for (const word of harmless(text).split(/\s+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined
    else lines.push(word)
  }
  return lines.map((line) => line.replace(/(^| )([>~]\w*)$/, '$1"$2"'))
}

function tagged(title: string, tag: string): string {
  return `${title} ${`*${tag}*`.padStart(WIDTH - title.length - 1)}`
}

function section({ global, fallback, values, description = '' }: SchemeOption): string[] {
  const choices = typeof fallback === 'boolean' ? '0 or 1' : values.map(vimLiteral).join(', ')
  const example = values.find((value) => value !== fallback) ?? fallback
  return [
    tagged(`g:${global}`, `g:${global}`),
    ...wrap(description),
    ...wrap(`Values: ${choices}. Default: ${vimLiteral(fallback)}.`),
    '>',
    `\tlet g:${global} = ${harmless(vimLiteral(example))}`,
    '<',
  ]
}

/** `doc/NAME.txt`, for a scheme whose options have descriptions. */
export function helpFile({ name, metadata, options }: Model): string | undefined {
  const described = options.filter((option) => option.description !== undefined)
  if (described.length === 0) return undefined
  const about = (metadata.description ?? []).flatMap(wrap)
  const lines = [
    `*${name}.txt*\tThe ${name} color scheme`,
    '',
    ...(about.length > 0 ? [...about, ''] : []),
    '='.repeat(WIDTH),
    tagged('OPTIONS', `${name}-options`),
    '',
    `Set these before \`:colorscheme ${name}\`. In Lua, g:name is vim.g.name.`,
    '',
    ...described.flatMap(section),
    ` vim:tw=${WIDTH}:ts=8:noet:ft=help:norl:`,
  ]
  return `${lines.join('\n')}\n`
}

/** The layout of `helpFile`, with any words in it. */
const HELP_LAYOUT = new RegExp(
  String.raw`^\*(\S+)\.txt\*\tThe \1 color scheme\n\n(?:(?:.+\n)+\n)?={${WIDTH}}\nOPTIONS +\*\1-options\*\n\n` +
    String.raw`Set these before .+\n\n(?:(g:\S+) +\*\2\*\n(?:(?!>\n).+\n)+>\n\tlet .+\n<\n)+ vim:tw=\S+\n$`,
)

/** Whether `helpFile` wrote this text, and nobody has added to it since. */
export function isGeneratedHelp(text: string): boolean {
  return HELP_LAYOUT.test(text)
}
