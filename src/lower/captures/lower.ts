// The followers are lowered after the scheme and apart from it, so that they change no color that was fitted for it.
import { memoize } from '../../color/memoize.js'
import type { Definition } from '../../draft/draft.js'
import type { Position } from '../../model/diagnostic.js'
import { isDefinition, type Entry } from '../../model/model.js'
import { lowerDefinition, type Surroundings } from '../definition.js'
import { only, type Ranked } from '../editors.js'
import { followersOf, type Scheme } from './follow.js'
import { definitionOf } from './in-force.js'

const HEADING = "The groups of Vim's syntax files, as Neovim draws the same text"

interface Lowered {
  readonly ranked: readonly Ranked[]
  /** The groups that were made for looks that no group had in Vim. */
  readonly copies: readonly Definition[]
}

/** `position` is that of the call that asked for them. */
export function lowerFollowers(scheme: Scheme, surroundings: Surroundings, position: Position | undefined): Lowered {
  const { copies, links } = followersOf(scheme)
  if (links.size === 0) return { ranked: [], copies: [] }
  // A copy is lowered under the name of its original, since the fallbacks of poorer terminals go by that.
  const lower = (definition: Definition): Ranked[] => only('vim', lowerDefinition(definition, surroundings))
  // Hundreds of links share a few dozen targets.
  const linkTo = memoize((link: string) => lower(definitionOf('', { link })))
  const named = (group: string, lowered: readonly Ranked[]): Ranked[] =>
    lowered.map(({ entry, rank }) => ({
      entry: isDefinition(entry) ? { follows: true, ...entry, group, position: entry.position ?? position } : entry,
      rank,
    }))
  // Any line of a definition that the link replaces would break it.
  const afterDefault = (group: string, one: Ranked): Ranked =>
    scheme.definitions.vim.has(group.toLowerCase()) ? { ...one, rank: Number.MAX_SAFE_INTEGER } : one
  const when = { background: scheme.background, editor: 'vim' } as const
  const heading: Entry = { kind: 'comment', text: HEADING, when, position }
  const ranked = [
    { entry: heading, rank: 0 },
    ...[...copies].flatMap(([name, definition]) => named(name, lower(definition))),
    ...[...links].flatMap(([group, link]) => named(group, linkTo(link)).map((one) => afterDefault(group, one))),
  ]
  return { ranked, copies: [...copies].map(([group, definition]) => ({ ...definition, group })) }
}
