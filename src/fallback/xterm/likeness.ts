// What the nearest color gets wrong in a designer's eyes, although it is the nearest.
import { hueDistance, tintDistance, toneOf } from '../../color/adjust.js'
import { toLab } from '../../color/measure.js'
import { nearestColor, xtermHex } from '../../color/xterm.js'
import type { Demand } from './demands.js'

/** A color, and the key that the fitter knows it by. */
export interface Keyed<Key> {
  readonly key: Key
  readonly hex: string
}

/** Less than the loss of a contrast or of a main distinction, and more than a step to a neighboring color. */
const PENALTIES = { vivid: 30, order: 20, page: 90 }

/** More than a handful of contrasts and distinctions together, which a crowded palette can put against one color. */
const FOREIGN = 500

/** A color that gains so much OKLCH chroma, or turns by so many degrees as it gains any, is another color. */
const UNRECOGNIZABLE = { gain: 0.12, turn: 60 }

/** How much OKLCH chroma a color may gain: a fixed amount, or a share of what it has. */
const GAIN = { amount: 0.04, share: 0.5 }

/**
 * The difference in CIELAB lightness from which one color is seen as the darker: where the two have one tint, and where
 * their hues tell them apart. Past `far`, rounding cannot swap them.
 */
const DARKER = { inOneTint: 2, acrossHues: 5, far: 15 }

/** How far the page may stray in CIELAB lightness: about one step of the palette's grays. */
const PAGE_DRIFT = 5

/** In OKLab. */
const ONE_TINT = 0.06

/** Each color is held against so many lighter ones at most, which keeps the work linear. */
const NEIGHBORS = 24

const lightness = (hex: string): number => toLab(hex).l

/** The palette has few muted colors, so the nearest to one is often vivid. */
export function stayMuted<Key>(colors: readonly Keyed<Key>[]): Demand<Key>[] {
  return colors.map(({ key, hex }) => {
    const { chroma } = toneOf(hex)
    const most = chroma + Math.max(GAIN.amount, GAIN.share * chroma)
    return { color: key, holds: (own) => toneOf(own).chroma <= most, penalty: PENALTIES.vivid, reason: 'stays muted' }
  })
}

/** A gray does not turn violet, nor a green magenta, whatever that would keep apart. */
export function stayRecognizable<Key>(colors: readonly Keyed<Key>[]): Demand<Key>[] {
  return colors.map(({ key, hex }) => {
    const { chroma, hue } = toneOf(hex)
    function holds(own: string): boolean {
      const tone = toneOf(own)
      const gain = tone.chroma - chroma
      return gain <= GAIN.amount || (gain <= UNRECOGNIZABLE.gain && hueDistance(tone.hue, hue) <= UNRECOGNIZABLE.turn)
    }
    return { color: key, holds, penalty: FOREIGN, reason: 'stays recognizable' }
  })
}

/** What is darker than another in true color stays darker. */
export function keepOrder<Key>(colors: readonly Keyed<Key>[]): Demand<Key>[] {
  const sorted = colors.toSorted((a, b) => lightness(a.hex) - lightness(b.hex))
  const holds = (own: string, other: string): boolean => lightness(own) < lightness(other)
  return sorted.flatMap((darker, place) => {
    function isSeenAsLighter({ hex }: Keyed<Key>): boolean {
      const gap = lightness(hex) - lightness(darker.hex)
      return (
        gap < DARKER.far && gap >= (tintDistance(hex, darker.hex) < ONE_TINT ? DARKER.inOneTint : DARKER.acrossHues)
      )
    }
    return sorted
      .slice(place + 1, place + 1 + NEIGHBORS)
      .filter(isSeenAsLighter)
      .map(({ key }) => ({
        color: darker.key,
        other: key,
        holds,
        penalty: PENALTIES.order,
        reason: 'keeps its lightness beside',
      }))
  })
}

/** The page stays about as light as it is. A panel that is sunk into it stays sunk, and a raised one raised. */
export function keepPage<Key>(page: Keyed<Key>, panels: readonly Keyed<Key>[]): Demand<Key>[] {
  const drift = (own: string): number => Math.abs(lightness(own) - lightness(page.hex))
  // A tinted page may have no nearer lightness in its own hue.
  const most = Math.max(PAGE_DRIFT, drift(xtermHex(nearestColor(page.hex))))
  const holds = (own: string): boolean => drift(own) <= most
  return [
    { color: page.key, holds, penalty: PENALTIES.page, reason: 'keeps its lightness' },
    ...keepOrder(panels).filter(({ color, other }) => color === page.key || other === page.key),
  ]
}
