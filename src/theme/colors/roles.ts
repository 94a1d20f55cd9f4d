// The jobs that a theme has a color for.
import { ACCENTS } from '../palette.js'

/** Text that has to be read at length. `subtle` is for punctuation. */
export const TEXTS = ['fg', ...ACCENTS, 'subtle'] as const

/** Text that carries a meaning by its color alone. */
export const SIGNALS = ['error', 'warning', 'ok', 'info', 'hint'] as const

export const DIFFS = ['added', 'changed', 'removed', 'edited'] as const

/** Backgrounds that may bring a text color of their own. `match` lies under search matches. */
export const AREAS = ['selection', 'match', ...DIFFS] as const

export type Signal = (typeof SIGNALS)[number]
export type Area = (typeof AREAS)[number]

/**
 * In the order in which they get their colors: each makes way for those before it, so that an author's text color
 * changes only if it fails on the page itself. `faint` is for line numbers, and `guide` for lines.
 */
export const BASE_ROLES = [
  'bg',
  ...TEXTS,
  'comment',
  'surface',
  'selection',
  ...SIGNALS,
  ...DIFFS,
  'faint',
  'guide',
  'match',
] as const

export type BaseRole = (typeof BASE_ROLES)[number]
export type Role = BaseRole | `text on ${Area}`

export const textOn = (area: Area): Role => `text on ${area}`

export const ROLES: readonly Role[] = [...BASE_ROLES, ...AREAS.map(textOn)]

/** The `#rrggbb` of each role. */
export type RoleColors = Readonly<Record<Role, string>>
