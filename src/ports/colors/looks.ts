// Whole looks, for the ports that draw code: colors and styles, of captures as well as of Vim's groups.
import { withContrast } from '../../color/adjust.js'
import { contrast, WCAG_AA } from '../../color/measure.js'
import { isCapture } from '../../editors/group-names.js'
import { TOKEN_KINDS, type TokenKind } from '../../editors/token-kinds.js'
import type { Background, Model } from '../../model/model.js'
import type { Style } from '../../model/styles.js'
import type { Pair, PortColors, PortLook } from '../types.js'
import { readGroups, type Groups } from './groups.js'

/** Vim knows no captures, and a scheme may keep other groups for Neovim alone. */
export function lookFinder(model: Model, background: Background, usual: Groups, page: Pair): PortColors['look'] {
  const inNeovim = model.editors.includes('nvim') ? readGroups(model, background, 'nvim') : usual
  function lookOf(group: string): PortLook | undefined {
    if (!isCapture(group)) return usual.lookOf(group, page) ?? inNeovim.lookOf(group, page)
    // Neovim's own links from captures are coarser than the groups that a scheme for Vim tells apart.
    return inNeovim.definedFor(group).some(isCapture) ? inNeovim.lookOf(group, page) : undefined
  }
  return (...groups) => groups.map(lookOf).find(Boolean) ?? { styles: [] }
}

/** From this contrast with the page on, a background is a block of color, and its text a mere label. */
const BLOCK = 2

/** The one color that stands for a look where nothing is drawn behind text: red, for white on red. */
export function textColor({ fg, bg }: Partial<Pair>, page: Pair): string {
  if (!bg || bg.hex === page.bg.hex) return (fg ?? page.fg).hex
  if (contrast(bg.hex, page.bg.hex) >= BLOCK) return withContrast(bg.hex, page.bg.hex, WCAG_AA.largeText)
  const text = (fg ?? page.fg).hex
  return contrast(text, page.bg.hex) >= BLOCK ? text : withContrast(text, page.bg.hex, WCAG_AA.largeText)
}

/** Prose keeps its meaning in a scheme that says nothing of it. */
const USUAL_STYLES: Partial<Record<TokenKind, Style>> = {
  heading: 'bold',
  bold: 'bold',
  italic: 'italic',
  struck: 'strikethrough',
  link: 'underline',
}

export function tokenLooks(look: PortColors['look'], page: Pair): PortColors['tokens'] {
  const tokens = Object.entries(TOKEN_KINDS).map(([kind, { groups }]) => {
    const { fg, bg, sp, styles } = look(...groups)
    const usual = USUAL_STYLES[kind as TokenKind]
    const isPlain = !fg && !bg && styles.length === 0
    const area = bg?.hex === page.bg.hex ? undefined : bg
    return [kind, { fg: fg ?? page.fg, bg: area, sp, styles: isPlain && usual ? [usual] : styles }]
  })
  return Object.fromEntries(tokens) as Record<TokenKind, PortLook & Pick<Pair, 'fg'>>
}
