// What an editor draws a group with, from the group's state and the states of those that it links to.
import { isNeovim } from '../editors/capabilities.js'
import type { HighlightArgs } from '../model/attributes.js'
import type { Position } from '../model/diagnostic.js'
import { splitStyles, STYLES, withOneUnderline, type Style } from '../model/styles.js'
import type { Conditions } from './facts.js'
import type { GroupState } from './replay.js'

/** What an editor draws a group with. A color is `#rrggbb`, a terminal's color number, or missing for none. */
export interface Look {
  readonly name: string
  readonly fg: string | number | undefined
  readonly bg: string | number | undefined
  /** The color of underlines. */
  readonly sp: string | number | undefined
  readonly styles: readonly Style[]
  /** Neovim's transparency, from 0 to 100. */
  readonly blend: number | undefined
  /** The groups that its link leads through, in order; the last gives the look. */
  readonly links: readonly string[]
  /** Whether the scheme defines or links this group, rather than leave it to the editor. */
  readonly defined: boolean
  /** Whether raw code or a Vim expression may make it look otherwise. */
  readonly uncertain: boolean
  /** Where the scheme last set it. */
  readonly position: Position | undefined
}

type Drawn = Pick<Look, 'fg' | 'bg' | 'sp' | 'styles' | 'blend'>

function asNumber(value: string | undefined): number | undefined {
  return value === undefined || value === 'NONE' ? undefined : Number(value)
}

/** Unlike in a terminal, `fg` and `bg` follow `Normal` even when that changes later. */
function guiColor(value: string | undefined, normal: HighlightArgs, conditions: Conditions): string | undefined {
  if (value !== 'fg' && value !== 'bg') return value?.startsWith('#') ? value.toLowerCase() : undefined
  const own = value === 'fg' ? normal.guifg : normal.guibg
  if (own?.startsWith('#')) return own.toLowerCase()
  // Where Normal has none, Vim guesses; its GUI starts black on white.
  const dark = conditions.background === 'dark' && conditions.environment !== 'gui'
  return isNeovim(conditions.editor) ? undefined : dark === (value === 'bg') ? '#000000' : '#ffffff'
}

/** Vim takes its styles from `cterm=` in every color terminal, true color included. */
function styleKey({ editor, environment }: Conditions): 'gui' | 'cterm' | 'term' {
  if (environment === 0) return 'term'
  return environment === 'gui' || (environment === 'truecolor' && isNeovim(editor)) ? 'gui' : 'cterm'
}

function drawn(set: HighlightArgs, normal: HighlightArgs, conditions: Conditions): Drawn {
  const { editor, environment } = conditions
  const neovim = isNeovim(editor)
  const direct = typeof environment === 'string'
  const given = set[styleKey(conditions)]
  const kept = editor === 'nvim' ? withOneUnderline(splitStyles(given)) : splitStyles(given)
  const styles = kept.length > 1 ? STYLES.filter((style) => kept.includes(style)) : kept
  const blend = neovim && direct ? asNumber(set.blend) : undefined
  if (environment === 0) return { fg: undefined, bg: undefined, sp: undefined, styles, blend }
  const indexed = { fg: asNumber(set.ctermfg), bg: asNumber(set.ctermbg), styles, blend }
  if (!direct) return { ...indexed, sp: neovim ? undefined : asNumber(set.ctermul) }
  const [fg, bg, sp] = [set.guifg, set.guibg, set.guisp].map((value) => guiColor(value, normal, conditions))
  const fallsBack = environment === 'truecolor' && !neovim && fg === undefined && bg === undefined
  return fallsBack ? { ...indexed, sp } : { fg, bg, sp, styles, blend }
}

/** Both editors give up on a cycle after so many links. */
const MAX_LINKS = 100

/** `stateOf` takes a name in lower case. */
export function lookOf(name: string, stateOf: (key: string) => GroupState | undefined, conditions: Conditions): Look {
  /** Neovim draws an undefined `@a.b` as `@a`. */
  function next(group: string, state: GroupState | undefined): string | undefined {
    if (state) return state.link
    return conditions.editor === 'nvim' ? /^(@.+)\.[^.]+$/.exec(group)?.[1] : undefined
  }

  const own = stateOf(name.toLowerCase())
  const links: string[] = []
  let [last, uncertain] = [own, own?.uncertain ?? false]
  for (let target = next(name, own); target !== undefined && links.length < MAX_LINKS; target = next(target, last)) {
    last = stateOf(target.toLowerCase())
    links.push(last?.name ?? target)
    uncertain ||= last?.uncertain ?? false
  }
  const { fg, bg, sp, styles, blend } = drawn(last?.attributes ?? {}, stateOf('normal')?.attributes ?? {}, conditions)
  const defined = own?.defined ?? false
  return { name: own?.name ?? name, fg, bg, sp, styles, blend, links, defined, uncertain, position: own?.position }
}
