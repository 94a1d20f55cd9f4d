// Finds in a theme's text the `g:` variables that it reads, and the values that are worth trying for each.
import type { OptionValue, SchemeOption } from '../../../model/model.js'
import { literalValue } from '../../../template/variables.js'

/** A file of the theme: a script that the editor loaded, or its help. */
export interface ThemeFile {
  readonly path: string
  readonly text: string
}

export interface Candidate {
  readonly global: string
  /** Missing where the text does not say. */
  readonly fallback: OptionValue | undefined
  /** Those that the help names come first. */
  readonly values: readonly OptionValue[]
  /** Lua reads it, and to Lua 0 is true. */
  readonly isLua: boolean
  readonly description: string | undefined
}

const READS =
  /\bget\(\s*g:\s*,\s*['"](\w+)['"]|\bexists\(\s*['"]g:(\w+)['"]|\bvim\.g(?:\.(\w+)\b|\[['"](\w+)['"]\])(?!\s*=[^=])/g

/** The editors' own, and a plugin's guard against loading twice. */
export const NOT_AN_OPTION = /^(colors_name|syntax_on|terminal_(color_\d*|ansi_colors)|loaded_\w+)$/

const LITERAL = String.raw`('[^'\n]*'|"[^"\\\n]*"|-?\d+|(?:v:)?(?:true|false))`

const withoutComments = (text: string): string => text.replace(/^\s*("|--|#\s).*/gm, '')

function literalsAt(pattern: string, text: string): OptionValue[] {
  return [...text.matchAll(new RegExp(pattern, 'g'))].flatMap(([, literal = '']) => literalValue(literal) ?? [])
}

/** The paragraphs from the variable's tag to the next tag. */
function helpOn(global: string, help: string): string {
  return new RegExp(String.raw`\*(?:g:)?${global}\*.*\n([^]*?)(?=\s\*[^\s*]+\*\s|$)`).exec(help)?.[1] ?? ''
}

function firstSentence(global: string, help: string): string | undefined {
  const prose = help
    .split('\n')
    .filter((line) => /^\s*[A-Za-z]/.test(line) && !line.includes(global) && !/^\s*\w[\w ]*:\s/.test(line))
    .join(' ')
    .replace(/[|`]|\s(?=\s)/g, '')
  return /^\s*([A-Z].{8,110}?\.)(\s|$)/.exec(prose)?.[1]
}

function candidateFor(global: string, isLua: boolean, code: string, help: string): Candidate {
  // Themes copy an option into a table or a local, under its name less the theme's.
  const name = String.raw`(?<![&\w])(?:${global}|${global.replace(/^[^_]+_/, '')})`
  const [fallback] = [
    ...literalsAt(String.raw`get\(\s*g:\s*,\s*['"]${global}['"]\s*,\s*${LITERAL}\s*\)`, code),
    ...literalsAt(String.raw`!exists\(\s*['"]g:${global}['"]\s*\).*\s+let g:${global}\s*=\s*${LITERAL}`, code),
    ...literalsAt(String.raw`vim\.g\.${global} or ${LITERAL}`, code),
  ]
  const compared = literalsAt(String.raw`${name}(?:['"][^()\n]*\))?\s*(?:[=!~]=|is(?:not)?)[#?]?\s*${LITERAL}`, code)
  const ownHelp = helpOn(global, help)
  const documented = literalsAt(String.raw`(?<!\w)('[\w -]{1,30}'|"[\w -]{1,30}")`, ownHelp)
  const isText = typeof (fallback ?? compared[0]) === 'string'
  const values: OptionValue[] = isText
    ? [...documented, ...compared].filter((one) => typeof one === 'string')
    : compared.filter((one) => typeof one === 'number')
  return { global, fallback, isLua, values: [...new Set(values)], description: firstSentence(global, ownHelp) }
}

export function optionCandidates(scripts: readonly ThemeFile[], help: string): Candidate[] {
  const code = scripts.map(({ text }) => withoutComments(text)).join('\n')
  const found = new Map<string, boolean>()
  for (const [, got, existing, field, index] of code.matchAll(READS)) {
    const global = got ?? existing ?? field ?? index ?? ''
    if (/^[a-z]/i.test(global) && !NOT_AN_OPTION.test(global)) found.set(global, (field ?? index) !== undefined)
  }
  return [...found].map(([global, isLua]) => candidateFor(global, isLua, code, help))
}

/** The values to try. A variable that is compared with no word and no other number is taken for a switch. */
export function valuesToTry({ fallback, values, isLua }: Candidate): OptionValue[] {
  const all = [...values, ...(fallback === undefined ? [] : [fallback])]
  const isSwitch = all.every((value) => typeof value !== 'string' && [0, 1].includes(Number(value)))
  // A number that has higher levels is still tested for being on.
  const levels = all.some((value) => typeof value === 'number') ? [0, 1] : []
  if (!isSwitch) return [...new Set([...levels, ...values])].filter((value) => value !== fallback)
  const asNumbers = !isLua || all.some((value) => typeof value === 'number')
  return [true, false]
    .filter((on) => fallback === undefined || on !== Boolean(fallback))
    .map((on) => (asNumbers ? Number(on) : on))
}

/** The option for a variable, given those of the tried values that change the look. Nothing if none does. */
export function optionOf(candidate: Candidate, effective: readonly OptionValue[]): SchemeOption | undefined {
  const { global, description } = candidate
  const [first] = effective
  if (first === undefined) return undefined
  const isSwitch = [first, candidate.fallback ?? 0, ...effective].every(
    (one) => typeof one !== 'string' && [0, 1].includes(Number(one)),
  )
  // Where both values of a switch change the look, its default depends on the place. It is off in true color.
  if (isSwitch) return { name: global, global, description, fallback: !first, values: [!first, Boolean(first)] }
  const fallback = candidate.fallback ?? (typeof first === 'string' ? '' : -1)
  return { name: global, global, description, fallback, values: [fallback, ...effective] }
}
