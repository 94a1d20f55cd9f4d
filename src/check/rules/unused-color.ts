// A color that a template defines and never uses is left over, or its place has another by mistake.
import type { Rule } from '../rule.js'

export const unusedColor: Rule = {
  severity: 'warning',
  remedy: 'use it, or remove it',
  *judge(scene, { model }) {
    if (scene.option || scene.richest) return
    const unused = model.palette.filter((swatch) => swatch.unused && swatch.background === scene.background)
    const [first] = unused
    if (!first) return
    const names = unused.map(({ name }) => name).join(', ')
    yield {
      cause: names,
      groups: [],
      position: first.position,
      message: () => (unused.length > 1 ? `the colors ${names} are never used` : `the color ${names} is never used`),
      samples: unused.slice(0, 8).map(({ hex }) => ({ fg: hex, bg: hex })),
    }
  },
}
