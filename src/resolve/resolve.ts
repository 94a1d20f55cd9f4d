import { EDITORS, hasEnvironment, isNeovim, type Editor } from '../editors/capabilities.js'
import type { HighlightArgs } from '../model/attributes.js'
import { fail, oneOf, quote, suggest, type Position } from '../model/diagnostic.js'
import { BACKGROUNDS, ENVIRONMENTS } from '../model/model.js'
import type { Background, Environment, Model, OptionValue } from '../model/model.js'
import { splitStyles, STYLES, withOneUnderline, type Style } from '../model/styles.js'
import type { Conditions } from './facts.js'
import { replay, type GroupState, type Unknown } from './replay.js'

/** Where a scheme is loaded. */
export interface Situation {
  /** By default `'vim'`. */
  readonly editor?: Editor | undefined
  /** By default `'truecolor'`. Neovim has 256 colors in every terminal without true color. */
  readonly environment?: Environment | undefined
  /** A scheme with one background sets that one, whatever is asked for. By default the scheme's first. */
  readonly background?: Background | undefined
  /** The options that the user set, by name. */
  readonly options?: Readonly<Record<string, OptionValue>> | undefined
}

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

/** A scheme as one editor draws it. */
export interface Resolved {
  readonly background: Background
  /** Every group that the editor or the scheme defines. */
  readonly groups: readonly Look[]
  /** The look of a group, in any letter case. A group that nothing defines is plain. */
  readonly look: (group: string) => Look
  /** The 16 colors of `:terminal`, or none. */
  readonly terminalColors: readonly string[]
  /** What could not be worked out. */
  readonly unknown: readonly Unknown[]
}

type Drawn = Pick<Look, 'fg' | 'bg' | 'sp' | 'styles' | 'blend'>

function number(value: string | undefined): number | undefined {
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

function drawn(set: HighlightArgs, normal: HighlightArgs, conditions: Conditions): Drawn {
  const { editor, environment } = conditions
  const neovim = isNeovim(editor)
  const direct = typeof environment === 'string'
  // Vim takes its styles from `cterm=` in every color terminal, true color included.
  const given = environment === 0 ? set.term : environment === 'gui' || (direct && neovim) ? set.gui : set.cterm
  const kept = editor === 'nvim' ? withOneUnderline(splitStyles(given)) : splitStyles(given)
  const styles = kept.length > 1 ? STYLES.filter((style) => kept.includes(style)) : kept
  const blend = neovim && direct ? number(set.blend) : undefined
  if (environment === 0) return { fg: undefined, bg: undefined, sp: undefined, styles, blend }
  const indexed = { fg: number(set.ctermfg), bg: number(set.ctermbg), styles, blend }
  if (!direct) return { ...indexed, sp: neovim ? undefined : number(set.ctermul) }
  const [fg, bg, sp] = [set.guifg, set.guibg, set.guisp].map((value) => guiColor(value, normal, conditions))
  const fallsBack = environment === 'truecolor' && !neovim && fg === undefined && bg === undefined
  return fallsBack ? { ...indexed, sp } : { fg, bg, sp, styles, blend }
}

function conditionsOf(model: Model, situation: Situation): Conditions {
  const editor = oneOf('editor', situation.editor ?? 'vim', EDITORS)
  const environment = oneOf('environment', situation.environment ?? 'truecolor', ENVIRONMENTS)
  const asked = oneOf('background', situation.background ?? model.backgrounds[0], BACKGROUNDS)
  const globals = Object.entries(situation.options ?? {}).map(([name, value]): [string, OptionValue] => {
    const option = model.options.find((known) => known.name === name || known.global === name)
    const names = model.options.map((known) => known.name)
    return [option?.global ?? fail(`${model.name} has no option ${quote(name)}`, { hint: suggest(name, names) }), value]
  })
  return {
    editor,
    environment: hasEnvironment(editor, environment) ? environment : 256,
    background: model.backgrounds.includes(asked) ? asked : (model.backgrounds[0] ?? asked),
    globals: new Map(globals),
  }
}

/** Says what an editor will draw, its defaults and links included. */
export function resolve(model: Model, situation: Situation = {}): Resolved {
  const conditions = conditionsOf(model, situation)
  const { groups, terminal, unknown } = replay(model, conditions)
  const normal = groups.get('normal')?.attributes ?? {}

  /** Neovim draws an undefined `@a.b` as `@a`. */
  function next(name: string, state: GroupState | undefined): string | undefined {
    if (state) return state.link
    return conditions.editor === 'nvim' ? /^(@.+)\.[^.]+$/.exec(name)?.[1] : undefined
  }

  function lookOf(name: string): Look {
    const own = groups.get(name.toLowerCase())
    const links: string[] = []
    let [last, uncertain] = [own, own?.uncertain ?? false]
    // Both editors give up on a cycle after 100 links.
    for (let target = next(name, own); target !== undefined && links.length < 100; target = next(target, last)) {
      last = groups.get(target.toLowerCase())
      links.push(last?.name ?? target)
      uncertain ||= last?.uncertain ?? false
    }
    const { fg, bg, sp, styles, blend } = drawn(last?.attributes ?? {}, normal, conditions)
    const defined = own?.defined ?? false
    return { name: own?.name ?? name, fg, bg, sp, styles, blend, links, defined, uncertain, position: own?.position }
  }

  const looks = new Map<string, Look>()
  for (const [key, { name }] of groups) looks.set(key, lookOf(name))
  return {
    background: conditions.background,
    groups: [...looks.values()],
    look: (group) => looks.get(group.toLowerCase()) ?? lookOf(group),
    terminalColors: terminal.map(({ hex }) => hex),
    unknown,
  }
}
