// Turns wishes into colors that can be read and told apart. Text is settled against the page first, and every other
// background then makes way for the text, so that an author's color changes only if it fails on the page itself.
import { toneOf } from '../../color/adjust.js'
import { contrast, distance, NOTICEABLE } from '../../color/measure.js'
import { ACCENTS, recordOf } from '../palette.js'
import { all, choose, contrasts, differs, differsForAll, type Demand, type Gamut } from './choose.js'
import { DIFFS, hasHue, SIGNALS, spacedSignals } from './ideal-colors.js'
import type { Diff, Role, Shades, Signal } from './ideal-colors.js'

/** WCAG contrast ratios. */
const TEXT = 4.5
const COMMENT = 3
const GUIDE = 2
/** A color that has to change anyway gets this much more, which leaves room for a cursor line under it. */
const HEADROOM = 1.2
/** How much of its contrast text may lose on the selection and in a diff. */
const OVERLAID = 1.5

/** CIEDE2000 distances: what is aimed at, and what will do on a page that leaves little room. */
const APART = { clearly: 9, enough: 6.5, surface: 3 }
/** A background that strays farther than this from the wish is another color. */
const STRAY = 12

export const PATCHES = ['selection', 'match', ...DIFFS] as const
export type Patch = (typeof PATCHES)[number]

export interface Settled {
  readonly shades: Shades
  /** A foreground that can be read on each patch. */
  readonly inks: Readonly<Record<Patch, string>>
  /** The syntax colors can be read on this background. */
  readonly showsSyntax: Demand
}

interface Task {
  readonly wishes: Shades
  readonly gamut: Gamut
  readonly bg: string
  /** The roles that keep their wish if it passes on the page, headroom or not. */
  readonly kept: readonly Role[]
}

const INKS = ['fg', ...ACCENTS, 'subtle'] as const
type Texts = Record<(typeof INKS)[number] | 'comment', string>

/** Settles roles one after the other; each sees those before it. */
function inTurn<Key extends Role>(
  roles: readonly Key[],
  settleOne: (role: Key, earlier: readonly (readonly [Key, string])[]) => string,
): Record<Key, string> {
  const earlier: (readonly [Key, string])[] = []
  for (const role of roles) earlier.push([role, settleOne(role, earlier)])
  return Object.fromEntries(earlier) as Record<Key, string>
}

function settleTexts({ wishes, gamut, bg, kept }: Task): Texts {
  return inTurn([...INKS, 'comment'], (role, earlier) => {
    const [wish, ratio] = [wishes[role], role === 'comment' ? COMMENT : TEXT]
    if (kept.includes(role) && contrast(wish, bg) >= ratio) return wish
    const unlike = earlier.flatMap(([other, hex]) => (distance(wishes[other], wish) >= NOTICEABLE ? hex : []))
    return choose(gamut(wish), contrasts(ratio, bg), contrasts(ratio * HEADROOM, bg), differs(NOTICEABLE, ...unlike))
  })
}

/** Demands a background on which the texts keep their limits, divided by `loss`. */
function carries(texts: Texts, loss: number): Demand {
  return all(contrasts(TEXT / loss, ...INKS.map((role) => texts[role])), contrasts(COMMENT / loss, texts.comment))
}

function near(wish: string, gamut: Gamut): Demand {
  const tooFar = differs(distance(wish, choose(gamut(wish))) + STRAY, wish)
  return (hex) => !tooFar(hex)
}

function keepsHue(wish: string): Demand {
  const { hue } = toneOf(wish)
  return (hex) => hasHue(hex, hue)
}

function apartFrom(earlier: readonly (readonly [Role, string])[]): [enough: Demand, clearly: Demand] {
  const others = earlier.map(([, hex]) => hex)
  return [differsForAll(APART.enough, ...others), differsForAll(APART.clearly, ...others)]
}

function settleSignals({ wishes, gamut, bg }: Task, surface: string): Record<Signal, string> {
  const attempt = (from: Readonly<Record<Signal, string>>): Record<Signal, string> =>
    inTurn(SIGNALS, (role, earlier) => {
      const [enough, clearly] = apartFrom(earlier)
      const barely = differsForAll(NOTICEABLE, ...earlier.map(([, hex]) => hex))
      const wanted = [barely, enough, keepsHue(from[role]), contrasts(TEXT, surface), clearly]
      return choose(gamut(from[role], true), contrasts(TEXT, bg), ...wanted)
    })
  const first = attempt(wishes)
  const colors = Object.values(first)
  const apart = colors.every((hex, i) => differsForAll(APART.enough, ...colors.slice(0, i))(hex))
  return apart ? first : attempt(spacedSignals(bg))
}

function settleDiffs({ wishes, gamut, bg }: Task, selection: string, showsSyntax: Demand): Record<Diff, string> {
  return inTurn(DIFFS, (role, earlier) => {
    const wish = wishes[role]
    const [enough, clearly] = apartFrom(earlier)
    // Deleted lines and changed words bring a foreground of their own, and the other two get one if they must.
    const last = role === 'added' || role === 'changed' ? [near(wish, gamut), showsSyntax] : []
    const shows = all(differs(APART.enough, bg), differs(APART.surface, selection))
    return choose(gamut(wish, true), shows, enough, keepsHue(wish), ...last, clearly)
  })
}

export function settle(wishes: Shades, gamut: Gamut, kept: readonly Role[]): Settled {
  const pick = (role: Role, ...demands: Demand[]): string => choose(gamut(wishes[role]), ...demands)
  const bg = pick('bg')
  const task = { wishes, gamut, bg, kept }
  const texts = settleTexts(task)
  const showsSyntax = carries(texts, OVERLAID)
  const surface = pick(
    'surface',
    differs(APART.surface, bg),
    carries(texts, HEADROOM),
    near(wishes.surface, gamut),
    carries(texts, 1),
  )
  const selection = pick('selection', differs(APART.enough, bg, surface), near(wishes.selection, gamut), showsSyntax)
  const shades: Shades = {
    bg,
    surface,
    selection,
    ...texts,
    ...settleSignals(task, surface),
    ...settleDiffs(task, selection, showsSyntax),
    faint: pick('faint', contrasts(COMMENT, bg)),
    guide: pick('guide', contrasts(GUIDE, bg)),
    match: pick('match', differs(APART.clearly, bg, selection, texts.orange), keepsHue(wishes.match)),
  }
  const inks = recordOf(PATCHES, (patch) =>
    choose(gamut(patch === 'removed' ? shades.error : shades.fg), contrasts(TEXT, shades[patch])),
  )
  return { shades, inks, showsSyntax }
}
