// A group that links to Normal brings Normal's background with it, and so punches a hole in the cursor line.
import { builtInName } from '../../editors/groups.js'
import type { Rule } from '../rule.js'

/** Groups of windows and margins. The cursor line is not drawn under them. */
const WINDOW =
  /ignore|normal|float|popup|terminal|^(msg|tab|win|status|pmenu|sign|fold|linenr|cursorline|endofbuffer|vertsplit|toolbar|titlebar|message)|border$|window$/i

export const linkToNormal: Rule = {
  severity: 'warning',
  remedy: "give it Normal's foreground alone, or keep it plain with a link to NONE",
  *judge(scene) {
    if (scene.look('Normal').bg === undefined) return
    for (const look of scene.judged) {
      if (look.links[0]?.toLowerCase() !== 'normal' || WINDOW.test(builtInName(look.name) ?? look.name)) continue
      yield {
        cause: '',
        groups: [look],
        message: (groups, many) =>
          `${groups} ${many ? 'link' : 'links'} to Normal, whose background then shows through the cursor line`,
      }
    }
  },
}
