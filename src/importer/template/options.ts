// The `g:` variables of a template that the DSL can have as options.
import type { Model, OptionValue, SchemeOption } from '../../model/model.js'
import { optionPrefix } from '../../model/names.js'
import { code } from '../code.js'

export interface Option {
  readonly global: string
  readonly fallback: OptionValue
  /** The fallback first. All have one type. */
  readonly values: readonly OptionValue[]
  /** The name of its constant in the source. */
  readonly identifier: string
  readonly declaration: string
}

/** A value for each of some options. */
export type Combination = ReadonlyMap<Option, OptionValue>

const TAKEN =
  `s c dark light shared rich colored color colorscheme arguments await break case catch class const continue debugger
  default delete do else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield`.split(/\s+/)

function valuesOf({ values }: SchemeOption): readonly OptionValue[] | undefined {
  const [fallback] = values
  const isSwitch = values.every((value) => typeof value === 'boolean' || value === 0 || value === 1)
  if (isSwitch) return [Boolean(fallback), !fallback]
  return values.every((value) => typeof value === typeof fallback) ? values : undefined
}

function identifierFor(name: string, taken: ReadonlySet<string>): string {
  let identifier = name.replace(/[\W_]+(.?)/g, (_, letter: string) => letter.toUpperCase()).replace(/^(?=\d|$)/, '_')
  while (taken.has(identifier)) identifier += 'Option'
  return identifier
}

/** By the name of their variable. */
export function optionsOf(model: Model): ReadonlyMap<string, Option> {
  const options = new Map<string, Option>()
  const [identifiers, names] = [new Set(TAKEN), new Set<string>()]
  const prefix = optionPrefix(model.name)
  const discriminators = model.entries.flatMap((entry) => (entry.kind === 'variable' ? entry.variable : []))
  for (const option of model.options) {
    const { global } = option
    const values = valuesOf(option)
    const fallback = values?.[0]
    const short = global.startsWith(prefix) ? global.slice(prefix.length) : global
    const name = [short, global].find((one) => /^[a-z]\w{0,99}$/i.test(one) && !names.has(one))
    if (!values || fallback === undefined || name === undefined) continue
    const identifier = identifierFor(
      discriminators.find(({ reads }) => reads?.globals[0] === global)?.name ?? option.name,
      identifiers,
    )
    identifiers.add(identifier)
    names.add(name)
    const given = [name === global ? `g:${global}` : name, fallback, ''].map(code).join(', ')
    options.set(global, {
      global,
      fallback,
      values,
      identifier,
      declaration: `const ${identifier} = s.option(${given})\n`,
    })
  }
  return options
}

/** The first has every option at its default. */
export function combinationsOf(options: readonly Option[]): Combination[] {
  return options.reduce<Combination[]>(
    (earlier, option) => option.values.flatMap((value) => earlier.map((one) => new Map(one).set(option, value))),
    [new Map()],
  )
}

export function vimLiteral(value: OptionValue): string {
  return typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(Number(value))
}

/** A Vim expression that holds for this combination alone. */
export function combinationTest(combination: Combination): string {
  const tests = [...combination].map(([{ global, fallback }, value]) => {
    const read = `get(g:, '${global}', ${vimLiteral(fallback)})`
    if (typeof value !== 'boolean') return `${read} ==# ${vimLiteral(value)}`
    return value ? read : `!${read}`
  })
  return tests.join(' && ')
}
