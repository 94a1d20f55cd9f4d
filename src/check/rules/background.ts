// Syntax files and plugins choose their colors by 'background', so it has to say what the page really is.
import { isKnown } from '../appearance.js'
import type { Rule } from '../rule.js'

/** A page is plainly dark if white has this many times the contrast on it that black has, and the other way round. */
const PLAINLY = 1.5

export const background: Rule = {
  remedy: "declare the other background, or change Normal's",
  *judge(scene) {
    const { page, contrast } = scene
    const normal = scene.own('Normal')
    if (normal?.bg === undefined || !isKnown(page.bg)) return
    const darkness = (contrast(page.bg, '#ffffff') ?? 1) / (contrast(page.bg, '#000000') ?? 1)
    const actual = darkness > PLAINLY ? 'dark' : darkness < 1 / PLAINLY ? 'light' : scene.background
    if (actual === scene.background) return
    yield {
      cause: scene.background,
      severity: 'warning',
      groups: [normal],
      harm: 0.8,
      message: () => `the background is declared ${scene.background}, but Normal's ${page.bg} is ${actual}`,
      samples: [page],
    }
  },
}
