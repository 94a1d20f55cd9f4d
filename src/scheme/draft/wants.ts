// What each environment needs from each step of a definition, in the attributes that an editor reads there.
import type { AttributeKey, Environment } from '../model.js'
import { richestTerminal, type Derived } from './derive.js'
import type { Patch } from './patches.js'

const GUI_KEYS: readonly AttributeKey[] = ['guifg', 'guibg', 'guisp', 'gui', 'blend']
export const CTERM_KEYS: readonly AttributeKey[] = ['ctermfg', 'ctermbg', 'ctermul', 'cterm']

/** One step in one environment. An attribute that is read there, but is missing, must be left alone. */
export interface Want extends Patch {
  readonly environment: Environment
  readonly reads: readonly AttributeKey[]
}

export type Steps = ReadonlyMap<Environment, readonly (Patch | undefined)[]>

export const isColor = (value: string | undefined): boolean =>
  value !== undefined && value !== 'NONE' && value !== 'omit'

function drawnKeys(environment: Environment, steps: Steps): readonly AttributeKey[] {
  if (environment === 'gui') return GUI_KEYS
  if (environment === 0) return ['term']
  if (environment !== 'truecolor') return steps.has('truecolor') ? CTERM_KEYS : [...CTERM_KEYS, ...GUI_KEYS]
  const mayLack = (key: AttributeKey): boolean =>
    (steps.get(environment) ?? []).some((patch) => patch?.attributes?.[key] && !isColor(patch.attributes[key]))
  // In true color, Vim falls back on the cterm colors of a group that has neither guifg nor guibg.
  const fallsBack = (mayLack('guifg') && mayLack('guibg')) || richestTerminal([...steps.keys()]) === undefined
  return fallsBack ? [...GUI_KEYS, 'cterm', 'ctermfg', 'ctermbg'] : [...GUI_KEYS, 'cterm']
}

/** Users toggle 'termguicolors' after loading, so each side also carries the colors of its twin. */
function twinOf(environment: Environment, steps: Steps): Environment | undefined {
  if (environment === 'truecolor') return richestTerminal([...steps.keys()])
  return environment === 'gui' || environment === 0 ? undefined : 'truecolor'
}

/** The wants of each environment, step by step. `linked` says that the group is a link somewhere. */
export function wantsOf(steps: Steps, linked: boolean): Want[][] {
  return [...steps].map(([environment, patches]) => {
    const own = steps.has(0) ? drawnKeys(environment, steps) : [...drawnKeys(environment, steps), 'term' as const]
    const twin = twinOf(environment, steps)
    const twins = twin === undefined ? undefined : steps.get(twin)
    const borrowed = (twin === 'truecolor' ? GUI_KEYS : CTERM_KEYS).filter((key) => !own.includes(key))
    return patches.map((patch, i): Want => {
      const [mine, theirs] = [patch?.attributes, twins?.[i]?.attributes]
      // Any attribute breaks a link, even one that is not drawn.
      const lent = twins && (!linked || (mine && theirs)) ? borrowed : []
      const attributes: Derived = {}
      for (const key of own) if (mine?.[key]) attributes[key] = mine[key]
      for (const key of lent) if (theirs?.[key]) attributes[key] = theirs[key]
      return {
        environment,
        reads: [...own, ...lent],
        link: patch?.link,
        named: patch?.named && [...patch.named, ...borrowed],
        attributes: mine || (!linked && i > 0) ? attributes : undefined,
      }
    })
  })
}
