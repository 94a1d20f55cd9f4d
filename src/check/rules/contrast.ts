// WCAG 2 asks for a contrast of 4.5 for text that is read at length, and of 3 for the rest.
import { withContrast } from '../../color/adjust.js'
import { contrast as ratioOf, ratioText } from '../../color/measure.js'
import { nearestColors, xtermHex } from '../../color/xterm.js'
import type { Look } from '../../resolve/look.js'
import type { Appearance } from '../appearance.js'
import { SYNTAX, type Kind } from '../kinds.js'
import { vanishes } from '../likeness.js'
import { causeOf, type Context, type Hit, type Rule } from '../rule.js'
import type { Scene } from '../scenes.js'

const LIMITS: Readonly<Record<Kind, number>> = { text: 4.5, label: 3, comment: 3, aside: 2, decoration: 1.5, fill: 1 }

/** Text passes over these only for a moment, and so needs less. */
const OVERLAYS = [
  { group: 'CursorLine', what: 'the cursor line', text: 3, comment: 2 },
  { group: 'Visual', what: 'the selection', text: 2.5, comment: 1.5 },
] as const

/** The 256-color palette is coarse: a color that passes in true color may fall this far short there. */
const PALETTE_SLACK = 0.9

function limitIn({ environment, richest }: Scene, limit: number): number {
  return typeof environment === 'number' && richest ? limit * PALETTE_SLACK : limit
}

/** The nearest color that has the contrast, among those that the environment can draw. */
function passing({ environment }: Scene, color: string, against: string, limit: number): string {
  const exact = withContrast(color, against, limit)
  if (typeof environment === 'string') return exact
  const found = nearestColors(color, 240).find(({ index }) => ratioOf(xtermHex(index), against) >= limit)
  return found ? `${xtermHex(found.index)} (color ${found.index})` : exact
}

const keyOf = ({ name, fg, bg }: Look): string => `${name} ${fg} ${bg}`

function* onOwnGround(scene: Scene, { kindOf }: Context, failed: Set<string>): Generator<Hit> {
  for (const look of scene.judged) {
    if (look.fg === undefined && look.bg === undefined) continue
    const drawn = scene.draw(look)
    const ratio = scene.contrast(drawn.fg, drawn.bg)
    if (ratio === undefined || ratio >= LIMITS.text) continue
    const limit = LIMITS[kindOf(look)]
    if (ratio >= limitIn(scene, limit) || vanishes(scene, drawn)) continue
    failed.add(keyOf(look))
    // A group that is only a background has to change that.
    const [color, against, channel] =
      look.fg === undefined && !look.styles.includes('reverse')
        ? [drawn.bg, drawn.fg, 'background']
        : [drawn.fg, drawn.bg, 'text color']
    yield {
      cause: causeOf(scene, look),
      groups: [look],
      weight: limit,
      message: (groups) =>
        `${groups}: ${drawn.fg} on ${drawn.bg} has a contrast of ${ratioText(ratio)}, below ${limit}; ` +
        `the nearest ${channel} that passes is ${passing(scene, color, against, limit)}`,
      samples: [drawn],
    }
  }
}

function* onOverlays(scene: Scene, failed: ReadonlySet<string>): Generator<Hit> {
  for (const { group, what, text, comment } of OVERLAYS) {
    const overlay = scene.own(group)
    if (
      !overlay ||
      overlay.bg === undefined ||
      overlay.fg !== undefined ||
      failed.has(keyOf(overlay)) ||
      overlay.styles.includes('reverse')
    )
      continue
    const { bg } = scene.draw(overlay)
    const faint = SYNTAX.flatMap((name): { look: Look; drawn: Appearance; ratio: number; limit: number }[] => {
      const look = scene.own(name)
      if (
        !look ||
        failed.has(keyOf(scene.look(look.links.at(-1) ?? name))) ||
        (look.bg !== undefined && name !== 'Normal')
      )
        return []
      const drawn = { ...scene.draw(look), bg }
      const [ratio = Infinity, limit] = [scene.contrast(drawn.fg, bg), name === 'Comment' ? comment : text]
      return ratio < limitIn(scene, limit) ? [{ look, drawn, ratio, limit }] : []
    })
    const [worst] = faint.toSorted((a, b) => a.ratio / a.limit - b.ratio / b.limit)
    if (!worst) continue
    const names = faint.filter(({ look }) => look.defined).map(({ look }) => look.name)
    yield {
      cause: `${what} ${scene.background}`,
      groups: [overlay, ...faint.map(({ look }) => look)],
      message: () =>
        `${what} (${group}) makes ${names.join(', ') || worst.look.name} hard to read: ${worst.drawn.fg} on ${bg} has a contrast of ` +
        `${ratioText(worst.ratio)}, below ${worst.limit}; the nearest background that passes is ${passing(scene, bg, worst.drawn.fg, worst.limit)}`,
      samples: [worst.drawn],
    }
  }
}

export const contrast: Rule = {
  severity: 'warning',
  remedy: 'use the color offered; in the DSL, color(...).withContrast(background, ratio) finds it',
  *judge(scene, context) {
    // What fails on the page is told once, and not again for an option that makes the page transparent.
    const failed = context.once(
      `faint ${scene.editor} ${scene.environment} ${scene.background}`,
      () => new Set<string>(),
    )
    yield* onOwnGround(scene, context, failed)
    yield* onOverlays(scene, failed)
  },
}
