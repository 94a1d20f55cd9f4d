// Attributes as the source will have them, and what the DSL makes of them with `derive: false`.
import { memoize } from '../../color/memoize.js'
import { isNeovim, KNOWN_RELEASES, type KnownRelease } from '../../editors/capabilities.js'
import { defaultGroups, type Default } from '../../editors/defaults.js'
import { hasDefaultSpecial } from '../../editors/groups.js'
import { groupBy } from '../../model/group-by.js'
import { BACKGROUNDS, type Editor, type Environment } from '../../model/model.js'
import { code } from '../code.js'

/** The code of each attribute, or of `link`. */
export type Attributes = Readonly<Partial<Record<string, string>>>

/** What the template sets in one environment, under the narrow keys. Nothing if it leaves the group alone. */
export type Wanted = Attributes | undefined

/** Whether `NONE` for this attribute is the same as leaving it unset. */
export type IsBlank = (key: string) => boolean

export const NONE = code('none')
export const OMIT = code('omit')

const SHORTHANDS: Attributes = {
  guifg: 'fg',
  ctermfg: 'fg',
  guibg: 'bg',
  ctermbg: 'bg',
  guisp: 'sp',
  ctermul: 'sp',
  gui: 'style',
  cterm: 'style',
  term: 'style',
}
const KEY_ORDER = 'link fg guifg ctermfg bg guibg ctermbg sp guisp ctermul style gui cterm term start stop'.split(' ')

export const shorthandOf = (key: string): string => SHORTHANDS[key] ?? key

export function attributesCode(attributes: Attributes): string {
  const pairs = KEY_ORDER.filter((key) => attributes[key]).map((key) => `${key}: ${attributes[key]}`)
  return `{ ${pairs.join(', ')} }`
}

const defaultsIn = memoize((release: KnownRelease): ReadonlyMap<string, Default[]> => {
  const all = BACKGROUNDS.flatMap((background) => defaultGroups(release, isNeovim(release) ? 256 : 0, background))
  const byName = groupBy(all, ([name]) => name.toLowerCase())
  return new Map([...byName].map(([name, found]) => [name, found.map(([, attributes]) => attributes)]))
})

/** What a definition of a group finds before it. */
export interface Ground {
  readonly isBlank: IsBlank
  /** Whether it may have a style for terminals without colors. */
  readonly hasTerm: boolean
  readonly link?: string | undefined
}

/** After another definition of the group. A template never clears `ctermul`. */
export const ALREADY_DEFINED: Ground = { isBlank: (key) => key === 'ctermul', hasTerm: true }

/** A group that an editor knows keeps its `NONE`s, since its defaults may change. */
export function defaultGround(group: string, editor: Editor): Ground {
  const inRelease = (release: KnownRelease): Default[] => defaultsIn(release).get(group.toLowerCase()) ?? []
  const defaults = KNOWN_RELEASES.flatMap(inRelease)
  const isUnknown = defaults.length === 0 && !group.startsWith('@')
  return {
    isBlank: (key) => isUnknown || key === 'ctermul' || (key === 'guisp' && !hasDefaultSpecial(group)),
    hasTerm: defaults.some(({ term }) => term),
    link: inRelease(editor === 'vim' ? 'vim-9.2' : 'nvim-0.12')[0]?.link,
  }
}

/** The attributes that decide the look. In true color, Vim uses the cterm colors of a group with no GUI colors. */
export function keysDrawn(environment: Environment, set: Attributes): string[] {
  if (environment === 0) return ['term', 'start', 'stop']
  if (typeof environment === 'number') return ['ctermfg', 'ctermbg', 'ctermul', 'cterm']
  const gui = ['guifg', 'guibg', 'guisp', 'gui']
  if (environment === 'gui') return gui
  const fallsBack = [set.guifg, set.guibg].every((value) => value === undefined || value === NONE)
  return fallsBack ? [...gui, 'cterm', 'ctermfg', 'ctermbg'] : [...gui, 'cterm']
}

export function compose(earlier: Attributes, later: Attributes): Attributes {
  if (earlier.link ?? later.link) return later
  const kept = Object.entries(earlier).filter(([key]) => later[shorthandOf(key)] === undefined)
  return { ...Object.fromEntries(kept), ...later }
}

/** The keys in which `said` is not what is wanted. */
export function wrongKeys(said: Attributes, wanted: Attributes, environment: Environment, isBlank: IsBlank): string[] {
  return keysDrawn(environment, wanted).filter((key) => {
    const values = [said[key] ?? said[shorthandOf(key)] ?? OMIT, wanted[key] ?? OMIT]
    return values[0] !== values[1] && !(isBlank(key) && values.every((value) => value === NONE || value === OMIT))
  })
}

export function matches(said: Attributes, wanted: Wanted, environment: Environment, isBlank: IsBlank): boolean {
  // Even `NONE` counts, since it breaks the link that a syntax file has made.
  const setsAny = Object.values(said).some((value) => value !== OMIT)
  if (!wanted) return !setsAny
  if (said.link ?? wanted.link) return said.link === wanted.link
  const mustSet = Object.keys(wanted).length > 0 && (typeof environment === 'string' || environment === 256)
  return (setsAny || !mustSet) && wrongKeys(said, wanted, environment, isBlank).length === 0
}
