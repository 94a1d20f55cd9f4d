// Finds a color that mends a low contrast and breaks nothing else.
import { withContrast } from '../color/adjust.js'
import { contrast } from '../color/measure.js'
import { nearestColors, xtermHex } from '../color/xterm.js'
import type { Background } from '../model/model.js'
import type { ColorInGroup } from '../resolve/resolve.js'
import { ownerOfColor, type Owner } from '../resolve/stack.js'
import type { Appearance, Side } from './appearance.js'
import { limitsOf } from './contrast-limits.js'
import { alike, CLOSE, type Limits } from './likeness.js'
import { allMarkings } from './marks.js'
import type { Reading } from './readings.js'
import type { Context } from './rule.js'
import type { Scene } from './scenes.js'

/** A change of one color that mends a finding, in the GUI or in true color. */
export interface Offer extends ColorInGroup {
  /** Both are `#rrggbb`. */
  readonly from: string
  readonly to: string
  readonly attribute: Side
  readonly background: Background
}

/** What to do about a low contrast, for a message. */
export interface Advice {
  readonly text: string
  readonly offer?: Offer | undefined
}

/** An area that is only just apart from the page would pass the rules, and still be of no use as a mark. */
const PLAIN_TO_SEE: Limits = { area: 2 * CLOSE.area, text: CLOSE.text }

const otherSide = (side: Side): Side => (side === 'fg' ? 'bg' : 'fg')

/** Missing for a color that no group gives. */
function ownerOf({ from, isReversed }: Appearance, side: Side): Owner<Side> | undefined {
  return from[side] && ownerOfColor(from[side], side, isReversed)
}

/** Whether, with `color` in the place of that on one side, all marks still show and no text becomes a strain to read. */
function isSound(scene: Scene, context: Context, shown: Appearance, side: Side, color: string): boolean {
  const owner = ownerOf(shown, side)
  const mayChange = ({ fg, bg }: Appearance): boolean => fg === shown[side] || bg === shown[side]
  function changed(before: Appearance): Appearance {
    const colorOn = (one: Side): string => {
      const { group, attribute } = ownerOf(before, one) ?? {}
      return group === owner?.group && attribute === owner?.attribute ? color : before[one]
    }
    return { ...before, fg: colorOn('fg'), bg: colorOn('bg') }
  }
  const ratioOf = ({ fg, bg }: Appearance): number => scene.contrast(fg, bg) ?? Infinity
  const staysReadable = (reading: Reading): boolean =>
    !mayChange(reading.shown) ||
    ratioOf(changed(reading.shown)) >= Math.min(ratioOf(reading.shown), limitsOf(reading)[1])
  const staysApart = (first: Appearance, second: Appearance): boolean =>
    !(mayChange(first) || mayChange(second)) ||
    [CLOSE, PLAIN_TO_SEE].every(
      (limits) => alike(scene, first, second, limits) || !alike(scene, changed(first), changed(second), limits),
    )
  const diffs = ['DiffAdd', 'DiffChange', 'DiffText'].map((line) => scene.show({ line }))
  return (
    context.readings.every(staysReadable) &&
    allMarkings(scene)
      .flat()
      .every(({ marked, unmarked }) => staysApart(marked, unmarked)) &&
    diffs.every((one) => [scene.page, ...diffs].every((other) => staysApart(one, other)))
  )
}

/**
 * The nearest color for one side that has the contrast, if that is sound. `spelled` is for a message, and `offer` for a
 * program.
 */
function passingColor(
  scene: Scene,
  context: Context,
  shown: Appearance,
  side: Side,
  limit: number,
): { readonly spelled: string; readonly offer: Offer | undefined } | undefined {
  const { background, environment, editor, option } = scene
  const [from, against] = [shown[side], shown[otherSide(side)]]
  const passes = (color: string): boolean => contrast(color, against) >= limit
  const number =
    typeof environment === 'number' ? nearestColors(from).find((index) => passes(xtermHex(index))) : undefined
  const to = number === undefined ? withContrast(from, against, limit) : xtermHex(number)
  if (!passes(to) || !isSound(scene, context, shown, side, to)) return undefined
  if (number !== undefined) return { spelled: `${to} (color ${number})`, offer: undefined }
  const owner = ownerOf(shown, side)
  // An editor's default is not in the source, and in true color Vim may fall back to a terminal's number.
  const look = owner && scene.look(owner.group)
  const options = Object.fromEntries(option ? [option] : [])
  const isStated = owner && look?.defined && look[owner.attribute] === from
  return { spelled: to, offer: isStated ? { from, to, ...owner, background, environment, editor, options } : undefined }
}

function withoutColor({ look, ground }: Reading): string {
  if (!ground) {
    const change =
      look.bg === undefined
        ? `change the other backgrounds of ${look.name} with it`
        : 'choose a background nearer to the page'
    return `no color near these passes without harm elsewhere, so ${change}`
  }
  const own = ground.part === 'area' ? '' : `give ${ground.group} a text color, or `
  return `no background near it passes and still shows, so ${own}take the text's colors further from the page`
}

/** `blamed` is the side that is tried first. The page is never changed for the sake of one group. */
export function adviceOn(scene: Scene, reading: Reading, blamed: Side, context: Context): Advice {
  const { look, ground, shown } = reading
  // A group with a text color of its own is mended by that, whichever side it shares with others.
  const first = !ground && shown.from.fg?.name === look.name ? 'fg' : blamed
  // A ground that hides several colors is not mended by changing one of them.
  const sides = ground && first === 'bg' ? [first] : [first, otherSide(first)]
  const isPage = (side: Side): boolean => {
    const { group, attribute } = ownerOf(shown, side) ?? {}
    return group === 'Normal' && (attribute === 'bg' || look.name !== 'Normal')
  }
  for (const side of sides.filter((one) => !isPage(one))) {
    const found = passingColor(scene, context, shown, side, limitsOf(reading)[0])
    const name = side === 'fg' ? 'text color' : 'background'
    if (found) return { text: `the nearest ${name} that passes is ${found.spelled}`, offer: found.offer }
  }
  return { text: withoutColor(reading) }
}
