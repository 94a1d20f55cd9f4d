// Groups for the main kinds of token in one language, where the original colors that language otherwise.
import { groupBy } from '../../model/group-by.js'
import type { Wanted } from './changes.js'
import { lookOfKind, type TextLook } from './kinds.js'
import type { Original } from './original.js'
import type { Page } from './page.js'
import { samplesOf, type Kind } from './samples.js'

/** Neovim looks for each of these with the language's name at its end first. */
const CAPTURES: readonly (readonly [Kind, string])[] = [
  ['keyword', '@keyword'],
  ['functionKeyword', '@keyword.function'],
  ['statement', '@keyword.return'],
  ['conditional', '@keyword.conditional'],
  ['loop', '@keyword.repeat'],
  ['string', '@string'],
  ['comment', '@comment'],
  ['function', '@function'],
  ['call', '@function.call'],
  ['type', '@type'],
  ['number', '@number'],
]

/** The groups of Vim's syntax files that stand for one of those captures. */
const SYNTAX_GROUPS: Readonly<Partial<Record<string, string>>> = {
  '@keyword.go': 'goDeclaration',
  '@keyword.function.rust': 'rustKeyword',
  '@function.python': 'pythonFunction',
  '@function.rust': 'rustFuncName',
  '@string.python': 'pythonString',
  '@comment.python': 'pythonComment',
  '@number.python': 'pythonNumber',
}

export function groupsOfLanguages(original: Original, looks: ReadonlyMap<Kind, TextLook>, page: Page): Wanted[] {
  return CAPTURES.flatMap(([kind, capture]) =>
    [...groupBy(samplesOf(kind), ({ language }) => language)].flatMap(([language, samples]) => {
      const look = lookOfKind(kind, samples, original, page)
      if (!look || look.fg === looks.get(kind)?.fg) return []
      const own = `${capture}.${language.toLowerCase()}`
      return [own, SYNTAX_GROUPS[own] ?? []].flat().map((group) => ({ group, look, section: 'languages' as const }))
    }),
  )
}
