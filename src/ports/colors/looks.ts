// Whole looks, for the ports that draw code: colors and styles, of captures as well as of Vim's groups.
import { TOKEN_KINDS, type TokenKind } from '../../editors/token-kinds.js'
import type { Background, Model } from '../../model/model.js'
import type { Pair, PortColors, PortLook } from '../types.js'
import { readGroups, type Groups } from './groups.js'

const isCapture = (group: string): boolean => group.startsWith('@')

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

export function tokenLooks(look: PortColors['look'], page: Pair): PortColors['tokens'] {
  const tokens = Object.entries(TOKEN_KINDS).map(([kind, { groups }]) => {
    const { fg = page.fg, bg, ...rest } = look(...groups)
    return [kind, { ...rest, fg, bg: bg?.hex === page.bg.hex ? undefined : bg }]
  })
  return Object.fromEntries(tokens) as Record<TokenKind, PortLook & Pick<Pair, 'fg'>>
}
