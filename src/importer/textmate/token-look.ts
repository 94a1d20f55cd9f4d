// What a TextMate engine draws a token with.
import type { Rule } from './original.js'
import { bySpecificity, reaches, type Stack } from './selectors.js'

/** What no rule says is missing. */
export type TokenLook = Pick<Rule, 'fg' | 'bg' | 'styles'>

/** An inner scope wins over an outer one, then the more specific rule, then the later. Each attribute goes by itself. */
export function tokenLook(rules: readonly Rule[], stack: Stack): TokenLook {
  const applied = stack.flatMap((_, depth) =>
    rules
      .filter(({ selector }) => reaches(selector, stack, depth))
      .sort((a, b) => bySpecificity(a.selector, b.selector)),
  )
  const last = <Key extends keyof TokenLook>(key: Key): TokenLook[Key] =>
    applied.findLast((rule) => rule[key] !== undefined)?.[key]
  return { fg: last('fg'), bg: last('bg'), styles: last('styles') }
}
