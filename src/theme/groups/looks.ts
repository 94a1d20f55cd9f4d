// How each role looks: as the author chose, or else as usual.
import type { Color } from '../../dsl/color.js'
import type { Style } from '../../model/styles.js'
import type { Colors } from '../colors/colors.js'
import type { BaseSlot } from '../colors/slots.js'
import { recordOf } from '../palette.js'
import { ROLES, type Cast, type Role } from '../roles.js'

export interface Look {
  readonly fg: Color
  readonly styles: readonly Style[]
  /** The author chose its color or its styles. */
  readonly isChosen: boolean
}

export type Looks = Readonly<Record<Role, Look>>

/** A role has a color of the theme, or follows another role. */
const USUAL: Readonly<Record<Role, { slot: BaseSlot; styles?: Style[] } | { follows: Role; styles?: Style[] }>> = {
  keyword: { slot: 'purple' },
  function: { slot: 'blue' },
  type: { slot: 'yellow' },
  string: { slot: 'green' },
  constant: { slot: 'orange' },
  number: { follows: 'constant' },
  variable: { slot: 'fg' },
  parameter: { follows: 'variable' },
  property: { slot: 'cyan' },
  operator: { slot: 'subtle' },
  punctuation: { slot: 'subtle' },
  preprocessor: { slot: 'red' },
  special: { slot: 'cyan' },
  comment: { slot: 'comment', styles: ['italic'] },
  accent: { slot: 'blue' },
  title: { follows: 'accent', styles: ['bold'] },
}

export function looksOf(cast: Cast, c: Colors): Looks {
  function lookOf(role: Role): Look {
    const usual = USUAL[role]
    const base = 'slot' in usual ? { fg: c[usual.slot], styles: [] } : lookOf(usual.follows)
    return {
      fg: c.chosenFor(role) ?? base.fg,
      styles: cast[role]?.styles ?? usual.styles ?? base.styles,
      isChosen: cast[role] !== undefined,
    }
  }
  return recordOf(ROLES, lookOf)
}
