// Some groups mean different things in the same place, so users must be able to tell them apart.
import type { Look } from '../../resolve/look.js'
import { SYNTAX } from '../kinds.js'
import { alike, CLOSE, SAME } from '../likeness.js'
import type { Hit, Rule } from '../rule.js'
import type { Scene } from '../scenes.js'

/** `always` pairs matter even with no colors at all; the others have too few styles to go round there. */
const PAIRS = [
  {
    groups: ['StatusLine', 'StatusLineNC'],
    always: true,
    harm: 'the active window does not show, and Vim fills its line with ^^^',
  },
  { groups: ['Pmenu', 'PmenuSel'], always: true, harm: 'the choice in a menu is hard to find' },
  { groups: ['Search', 'CurSearch'], harm: 'the current match looks like the others' },
  { groups: ['Visual', 'MatchParen'], harm: 'a matching bracket looks selected' },
  { groups: ['DiffAdd', 'DiffDelete'], harm: 'added lines look like removed ones' },
  { groups: ['DiffAdd', 'DiffChange'], harm: 'added lines look like changed ones' },
  { groups: ['DiffChange', 'DiffDelete'], harm: 'changed lines look like removed ones' },
  { groups: ['DiffChange', 'DiffText'], harm: 'the change inside a line does not show' },
] as const

const AREAS = ['Normal', 'CursorLine', 'Visual', 'Search', 'Pmenu']

/** How far apart two text colors must be in true color for their merging to be a loss. */
const PLAINLY_DIFFERENT = 5

function* namedPairs(scene: Scene): Generator<Hit> {
  for (const pair of PAIRS) {
    const [first, second] = pair.groups.map(scene.own)
    if (!first || !second || (scene.environment === 0 && !('always' in pair))) continue
    // Without a look of its own, CurSearch is Search on purpose.
    if (second.name.toLowerCase() === 'cursearch' && second.links.some((link) => link.toLowerCase() === 'search'))
      continue
    const samples = [scene.draw(first), scene.draw(second)] as const
    // A choice that does not show at all is an error of its own.
    if (!alike(scene, ...samples, CLOSE) || (pair.groups[0] === 'Pmenu' && alike(scene, ...samples, SAME))) continue
    yield {
      cause: pair.groups.join(),
      groups: [second, first],
      message: () => `${pair.groups.join(' and ')} look alike: ${pair.harm}`,
      samples,
    }
  }
}

/** With 16 colors some must merge. With 256 none has to. */
function* mergers(
  scene: Scene,
  rich: Scene,
  names: readonly string[],
  channel: 'fg' | 'bg',
  least: number,
): Generator<Hit> {
  const looks = names
    .flatMap((name) => scene.own(name) ?? [])
    .filter((look) => look.defined && look[channel] !== undefined)
  const before = (look: Look): string => rich.draw(rich.look(look.name))[channel]
  for (const [i, second] of looks.entries()) {
    const drawn = scene.draw(second)
    const twin = (other: Look): boolean =>
      alike(scene, scene.draw(other), drawn, SAME) && rich.distance(before(other), before(second)) >= least
    const first = looks.slice(0, i).find(twin)
    // Where these two vanish in the page, that is an error of its own.
    if (!first || (first.name === 'Normal' && /^(Visual|Search)$/.test(second.name))) continue
    yield {
      cause: `${before(first)} ${before(second)}`,
      groups: [second, first],
      message: () =>
        `${first.name} (${before(first)}) and ${second.name} (${before(second)}) merge into ${drawn[channel]} at 256 colors`,
      samples: [rich.draw(rich.look(first.name)), rich.draw(rich.look(second.name)), drawn],
    }
  }
}

export const indistinct: Rule = {
  severity: 'warning',
  remedy: 'change the color or the style of one of the two, if need be for that environment alone',
  *judge(scene) {
    yield* namedPairs(scene)
    if (scene.environment !== 256 || !scene.richest) return
    yield* mergers(scene, scene.richest, SYNTAX, 'fg', PLAINLY_DIFFERENT)
    yield* mergers(scene, scene.richest, AREAS, 'bg', CLOSE.area)
  },
}
