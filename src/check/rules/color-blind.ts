// About one man in twelve does not see red and green as different, and diffs and diagnostics lean on just that.
import { BLINDNESS_KINDS, simulate, type Blindness } from '../../color/blindness.js'
import type { Look } from '../../resolve/look.js'
import { isKnown, type Appearance } from '../appearance.js'
import { alike, CLOSE, type Limits } from '../likeness.js'
import type { Rule } from '../rule.js'
import { hasManyColors } from '../scenes.js'

const FAMILIES = [
  ['DiffAdd', 'DiffDelete', 'DiffChange'],
  ['Added', 'Removed', 'Changed'],
  ['diffAdded', 'diffRemoved', 'diffChanged'],
  ['DiagnosticError', 'DiagnosticWarn', 'DiagnosticInfo', 'DiagnosticHint', 'DiagnosticOk'],
]

/** To take one of these for the other is to get it backwards. The lines of a diff have a sign or a place to go by, and no diagnostic has the severity Ok. */
const OPPOSITES = ['DiffAdd DiffDelete', 'DiagnosticError DiagnosticWarn']
/** From this distance on, a scheme leans on the difference in hue. */
const VIVID = 30

const MERGED: Limits = { area: 4, text: 5 }
/** A pair that is this close for everyone has lost nothing. */
const LOSS = 2

function seenWith(kind: Blindness, shown: Appearance): Appearance {
  const seen = (color: string): string => (isKnown(color) ? simulate(color, kind) : color)
  return { ...shown, fg: seen(shown.fg), bg: seen(shown.bg) }
}

export const colorBlind: Rule = {
  remedy: 'make one of the two lighter or darker, or give it a style',
  *judge(scene) {
    if (!hasManyColors(scene)) return
    const apart = (first: Appearance, second: Appearance): number =>
      Math.max(scene.distance(first.fg, second.fg), scene.distance(first.bg, second.bg))
    const source = (look: Look): string => look.links.at(-1) ?? look.name
    for (const family of FAMILIES.filter((groups) => !groups.every(scene.isAsUsual))) {
      const looks = family.flatMap((name) => scene.own(name) ?? [])
      for (const [first, second] of looks.flatMap((one, i) =>
        looks.slice(i + 1).map((other) => [one, other] as const),
      )) {
        const [one, other] = [scene.showGroup(first.name), scene.showGroup(second.name)]
        if (alike(scene, one, other, CLOSE)) continue
        const merged = BLINDNESS_KINDS.filter((kind) => {
          const seen = [seenWith(kind, one), seenWith(kind, other)] as const
          return alike(scene, ...seen, MERGED) && apart(one, other) >= LOSS * apart(...seen)
        })
        const [kind] = merged
        if (!kind) continue
        const isGrave =
          OPPOSITES.includes(`${first.name} ${second.name}`) && kind !== 'tritanopia' && apart(one, other) >= VIVID
        yield {
          cause: `${source(first)} ${source(second)}`,
          severity: isGrave ? 'warning' : 'note',
          groups: [first, second],
          harm: 0.3,
          message: () => `${first.name} and ${second.name} look alike with ${merged.join(' or ')}`,
          samples: [one, other, seenWith(kind, one), seenWith(kind, other)],
        }
      }
    }
  },
}
