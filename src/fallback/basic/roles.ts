import type { Style } from '../../model/styles.js'

/** What keeps a group visible when a terminal has too few colors for it. */
export interface Role {
  /** The styles to try, in order, until the group differs from its rival. */
  readonly emphases: readonly (readonly Style[])[]
  /** The group that it must not be mistaken for. Without one, that is the page. */
  readonly rival?: string
  /** Its background is a faint tint: a whole terminal color would be too loud. */
  readonly subtle?: boolean
  /** It is laid over text of every color, so on a terminal color it needs a foreground of its own. */
  readonly overlay?: boolean
  /** Its hue carries its meaning, so even a faint one is kept. */
  readonly hued?: boolean
  /** The terminal color that readers expect of it. The faintest lean toward that is enough. */
  readonly usual?: number
}

const [RED, GREEN] = [1, 2]

const BLOCK = [['reverse'], ['reverse', 'bold'], ['reverse', 'underline']] as const
const STRONG = [
  ['reverse', 'bold'],
  ['reverse', 'bold', 'underline'],
] as const
const CHOICE = [['reverse', 'bold'], ['bold'], ['bold', 'underline']] as const

const ROLES: Readonly<Record<string, Role>> = {
  visual: { emphases: BLOCK, overlay: true },
  visualnos: { emphases: BLOCK, overlay: true },
  search: { emphases: BLOCK, overlay: true, hued: true },
  incsearch: { emphases: STRONG, rival: 'search', overlay: true, hued: true },
  cursearch: { emphases: STRONG, rival: 'search', overlay: true, hued: true },
  substitute: { emphases: BLOCK, overlay: true, hued: true },
  cursor: { emphases: BLOCK },
  matchparen: { emphases: [['bold', 'underline']], overlay: true },
  quickfixline: { emphases: BLOCK, overlay: true },
  pmenu: { emphases: BLOCK },
  pmenusel: { emphases: CHOICE, rival: 'pmenu' },
  pmenusbar: { emphases: BLOCK },
  pmenuthumb: { emphases: CHOICE, rival: 'pmenusbar' },
  wildmenu: { emphases: CHOICE, rival: 'statusline' },
  statusline: { emphases: STRONG, rival: 'statuslinenc' },
  statuslinenc: { emphases: BLOCK },
  statuslineterm: { emphases: STRONG, rival: 'statuslinetermnc' },
  statuslinetermnc: { emphases: BLOCK },
  tabline: { emphases: BLOCK },
  tablinefill: { emphases: BLOCK },
  tablinesel: { emphases: CHOICE, rival: 'tabline' },
  diffadd: { emphases: BLOCK, overlay: true, hued: true, usual: GREEN },
  diffdelete: { emphases: [['bold']], overlay: true, hued: true, usual: RED },
  diffchange: { emphases: [['underline']], overlay: true, hued: true },
  difftext: { emphases: STRONG, rival: 'diffchange', overlay: true, hued: true },
  cursorline: { emphases: [['underline']], subtle: true },
  cursorcolumn: { emphases: BLOCK, subtle: true },
  colorcolumn: { emphases: BLOCK, subtle: true },
  folded: { emphases: [['bold']], subtle: true },
}

/** For groups that only their color sets apart: what stands in for it when there is none. */
const MONOCHROME: readonly (readonly [RegExp, readonly Style[]])[] = [
  [/^(error|errormsg|todo)$/, ['reverse', 'bold']],
  [/^(comment|title|directory|warningmsg|moremsg|question|cursorlinenr)$/, ['bold']],
  [/^spell(bad|cap|local|rare)$/, ['underline']],
]

export function roleOf(group: string): Role | undefined {
  const key = group.toLowerCase()
  return Object.hasOwn(ROLES, key) ? ROLES[key] : undefined
}

export function monochromeStyles(group: string): readonly Style[] {
  return MONOCHROME.find(([pattern]) => pattern.test(group.toLowerCase()))?.[1] ?? []
}

/** The group that this one is a part of, and whose area it must not break. */
export function wholeOf(group: string): string | undefined {
  if (/^pmenu(kind|extra|match)sel$/i.test(group)) return 'pmenusel'
  return /^(pmenu(kind|extra|match|border)|normalfloat|float(border|title|footer))$/i.test(group) ? 'pmenu' : undefined
}

/** Groups whose color is a gray with a tint, which must not pass for a hue. */
export function isQuiet(group: string): boolean {
  return /^(comment|linenr|nontext|specialkey|folded|foldcolumn|conceal|whitespace|endofbuffer)$/i.test(group)
}
