// Text in the color of its own background cannot be read, and a selection that looks like the page cannot be seen.
import type { Look } from '../../resolve/look.js'
import { alike, SAME, vanishes } from '../likeness.js'
import { causeOf, type Rule } from '../rule.js'

/** Each group that marks something, and what it is laid over. */
const MARKS = [
  ['Visual', 'Normal', 'the selection'],
  ['Search', 'Normal', 'a search match'],
  ['IncSearch', 'Normal', 'a search match'],
  ['CurSearch', 'Normal', 'a search match'],
  ['PmenuSel', 'Pmenu', 'the choice in a menu'],
] as const

/** The colors may be the editor's defaults, which the source does not show. */
function reversal({ fg, bg, styles }: Look): string {
  return styles.includes('reverse') && fg !== undefined && bg !== undefined
    ? `, since reverse swaps its ${fg} on ${bg}, set or left at the editor's default`
    : ''
}

export const invisible: Rule = {
  severity: 'error',
  remedy: 'give it other colors there, or add or remove a style such as reverse',
  *judge(scene, { kindOf }) {
    for (const look of scene.judged) {
      const drawn = scene.draw(look)
      // A fault of the page is Normal's alone.
      if (!vanishes(scene, drawn) || (look.fg === undefined && look.bg === undefined)) continue
      if (kindOf(look) === 'fill' || (kindOf(look) === 'decoration' && !/linenr/i.test(look.name))) continue
      yield {
        cause: causeOf(scene, look),
        groups: [look],
        // Whether such a choice takes the menu's background depends on the editor's version.
        doubtful: look.bg === undefined && [look.name, ...look.links].some((name) => /^pmenusel$/i.test(name)),
        message: (groups) => `the text of ${groups} cannot be seen: it is ${drawn.fg} on ${drawn.bg}`,
        samples: [drawn],
      }
    }
    for (const [group, base, what] of MARKS) {
      const look = scene.own(group)
      if (!look || scene.look(base).uncertain) continue
      const [drawn, under] = [scene.draw(look), scene.draw(scene.look(base))]
      if (!alike(scene, drawn, under, SAME)) continue
      yield {
        cause: `${what} does not show`,
        groups: [look],
        message: (groups, many) =>
          `${what} does not show: ${groups} ${many ? 'look' : 'looks'} like ${base}${reversal(look)}`,
        samples: [drawn, under],
      }
    }
  },
}
