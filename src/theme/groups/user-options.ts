// The options that a theme offers once the author has had their say, so that they change the groups as those turned out.
import { luminance } from '../../color/measure.js'
import { backstageOf } from '../../dsl/backstage.js'
import { RICH_ENVIRONMENTS } from '../../dsl/settings.js'
import type { Builder, Highlight } from '../../dsl/types.js'
import { EDITORS } from '../../model/model.js'
import type { Style } from '../../model/styles.js'
import type { Colors } from '../colors/colors.js'
import { ROLE_GROUPS } from './syntax.js'

const STYLED_ROLES = ['comment', 'keyword', 'function', 'type', 'string', 'variable'] as const

const STYLE_CHOICES: Readonly<Record<string, readonly Style[]>> = {
  none: [],
  bold: ['bold'],
  italic: ['italic'],
  'bold,italic': ['bold', 'italic'],
}

/** One for both editors, or one for each. */
function definitionsOf(s: Builder, group: string): Highlight[] {
  const found = new Set<Highlight | undefined>()
  for (const editor of EDITORS) s.only(editor, () => found.add(s.get(group)))
  return [...found].filter((highlight) => highlight !== undefined)
}

export function offerOptions(s: Builder, c: Colors): void {
  const { offer } = backstageOf(s)
  const rich = RICH_ENVIRONMENTS.filter((one) => s.environments.includes(one))
  if (rich.length === 0) return

  const dim = offer<boolean>('dim_inactive', false, 'Darken the windows that do not have the cursor, in Neovim.')
  const darker = luminance(c.panel.hex) < luminance(c.surface.hex) ? c.panel : c.surface
  if (dim)
    for (const highlight of definitionsOf(s, 'NormalNC')) highlight.when(dim, true, { fg: c.fg, bg: darker }, rich)

  for (const role of STYLED_ROLES) {
    // A style would break a link, and so take the color away.
    const highlights = definitionsOf(s, ROLE_GROUPS[role]).filter(({ link }) => link === undefined)
    const choices = ['default', ...Object.keys(STYLE_CHOICES)]
    const option = highlights.length > 0 && offer(`${role}_style`, 'default', `The style of ${role}s.`, choices)
    if (!option) continue
    for (const [choice, style] of Object.entries(STYLE_CHOICES))
      for (const highlight of highlights) highlight.when(option, choice, { style }, rich)
  }
}
