// About one man in twelve does not see red and green as different, and diffs and diagnostics lean on just that.
import { BLINDNESS_KINDS, simulate, type Blindness } from '../../color/blindness.js'
import type { Look } from '../../resolve/look.js'
import { isKnown, type Appearance } from '../appearance.js'
import { alike, CLOSE, type Limits } from '../likeness.js'
import type { Rule } from '../rule.js'

const FAMILIES = [
  ['DiffAdd', 'DiffDelete', 'DiffChange'],
  ['Added', 'Removed', 'Changed'],
  ['diffAdded', 'diffRemoved', 'diffChanged'],
  ['DiagnosticError', 'DiagnosticWarn', 'DiagnosticInfo', 'DiagnosticHint', 'DiagnosticOk'],
]

const MERGED: Limits = { area: 4, text: 5 }
/** A pair that is this close for everyone has lost nothing. */
const LOSS = 2

function seenWith(kind: Blindness, { fg, bg, marks }: Appearance): Appearance {
  return { fg: isKnown(fg) ? simulate(fg, kind) : fg, bg: isKnown(bg) ? simulate(bg, kind) : bg, marks }
}

export const colorBlind: Rule = {
  severity: 'warning',
  remedy: 'make one of the two lighter or darker, or give it a style',
  *judge(scene) {
    if (typeof scene.environment === 'number' && scene.environment < 256) return
    const apart = (first: Appearance, second: Appearance): number =>
      Math.max(scene.distance(first.fg, second.fg), scene.distance(first.bg, second.bg))
    const source = (look: Look): string => look.links.at(-1) ?? look.name
    for (const family of FAMILIES) {
      const looks = family.flatMap((name) => scene.own(name) ?? [])
      for (const [first, second] of looks.flatMap((one, i) =>
        looks.slice(i + 1).map((other) => [one, other] as const),
      )) {
        const [one, other] = [scene.draw(first), scene.draw(second)]
        if (alike(scene, one, other, CLOSE)) continue
        const merged = BLINDNESS_KINDS.filter((kind) => {
          const seen = [seenWith(kind, one), seenWith(kind, other)] as const
          return alike(scene, ...seen, MERGED) && apart(one, other) >= LOSS * apart(...seen)
        })
        const [kind] = merged
        if (!kind) continue
        yield {
          cause: `${source(first)} ${source(second)}`,
          groups: [first, second],
          message: () => `${first.name} and ${second.name} look alike with ${merged.join(' or ')}`,
          samples: [one, other, seenWith(kind, one), seenWith(kind, other)],
        }
      }
    }
  },
}
