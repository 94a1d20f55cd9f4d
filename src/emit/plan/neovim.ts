// What is left of a scheme where only Neovim will read it.
import { builtInName, hasDefaultBlend, hasDefaultSpecial } from '../../editors/groups.js'
import { attributeKeys, pickAttributes, type AttributeKey, type HighlightArgs } from '../../model/attributes.js'
import type { Entry, HighlightEntry, Model, Tier } from '../../model/model.js'
import { EARLIER, inForce, refersToNormal, type History } from './history.js'

const KEYS: readonly AttributeKey[] = ['guifg', 'guibg', 'guisp', 'gui', 'blend', 'ctermfg', 'ctermbg', 'cterm']

export function neovimTiers({ tiers, detect }: Model): readonly Tier[] {
  return detect.colors?.reads ? tiers : tiers.filter((tier) => typeof tier === 'string' || tier === 256)
}

export function forNeovim<T extends Entry>(entry: T, reached: readonly Tier[]): T | undefined {
  const tiers = entry.when.tiers?.filter((tier) => reached.includes(tier))
  if (entry.when.vimOnly || tiers?.length === 0) return undefined
  const when = { ...entry.when, tiers: tiers?.length === reached.length ? undefined : tiers }
  if (entry.kind !== 'highlight') return { ...entry, when }
  const attributes = pickAttributes(entry.attributes, (key) => KEYS.includes(key))
  return attributeKeys(attributes).length === 0 ? undefined : { ...entry, attributes, when }
}

function startsEmpty(group: string, key: AttributeKey): boolean {
  if (key === 'guisp') return !hasDefaultSpecial(group)
  return key === 'blend' ? !hasDefaultBlend(group) : !group.startsWith('@') && !builtInName(group)
}

/** `nvim_set_hl` replaces a whole group. This is all that the group has after the entry, if that can be known. */
export function wholeDefinition(
  entry: HighlightEntry,
  history: History,
  tiers: readonly Tier[],
  afterRaw: boolean,
): HighlightArgs | undefined {
  const whole: Partial<Record<AttributeKey, string>> = { ...entry.attributes }
  for (const key of KEYS.filter((one) => whole[one] === undefined)) {
    const read = (earlier: History[number]): string | undefined =>
      earlier.kind === 'link' ? undefined : earlier.attributes[key]
    const [value, ...others] = new Set(
      (entry.when.tiers ?? tiers).map((tier) => inForce(history, entry.when, tier, read)),
    )
    if (value === undefined || others.length > 0) return undefined
    if (value !== EARLIER) whole[key] = value
    // Neovim keeps the choice in a menu opaque, whatever 'pumblend' says.
    else if (key === 'blend' && /^pmenusel$/i.test(entry.group)) whole[key] = '0'
    else if (!startsEmpty(entry.group, key) || (afterRaw && key !== 'guisp' && key !== 'blend')) return undefined
  }
  return refersToNormal(whole) ? undefined : whole
}
