// Some groups mean different things in the same place, so users must be able to tell them apart.
import { listed, type Severity } from '../../model/diagnostic.js'
import type { Look } from '../../resolve/look.js'
import { SYNTAX } from '../kinds.js'
import { alike, CLOSE, SAME } from '../likeness.js'
import { causeOfMark, markedBy } from '../marks.js'
import type { Context, Hit, Rule } from '../rule.js'
import { hasManyColors, type Scene } from '../scenes.js'

interface Pair {
  readonly groups: readonly [string, string]
  readonly result: string
  readonly severity: Severity
  /** The fewest colors with which the two have to differ. With fewer, there are too few looks to go round. */
  readonly from: 0 | 8 | 256
}

const PAIRS: readonly Pair[] = [
  { groups: ['StatusLine', 'StatusLineNC'], result: 'the active window does not show', severity: 'warning', from: 0 },
  { groups: ['Search', 'CurSearch'], result: 'the current match looks like the others', severity: 'warning', from: 8 },
  { groups: ['Visual', 'MatchParen'], result: 'a matching bracket looks selected', severity: 'warning', from: 8 },
  {
    groups: ['CursorLine', 'QuickFixLine'],
    result: 'the current entry is lost when the cursor moves',
    severity: 'warning',
    from: 256,
  },
  { groups: ['DiffAdd', 'DiffDelete'], result: 'added lines look like removed ones', severity: 'warning', from: 8 },
  { groups: ['DiffAdd', 'DiffChange'], result: 'added lines look like changed ones', severity: 'warning', from: 8 },
  {
    groups: ['DiffChange', 'DiffText'],
    result: 'the change inside a line does not show',
    severity: 'warning',
    from: 8,
  },
  { groups: ['DiffChange', 'DiffDelete'], result: 'changed lines look like removed ones', severity: 'note', from: 8 },
]

const AREAS = ['Normal', 'CursorLine', 'Visual', 'Search', 'Pmenu']

/** How far apart two text colors must be in true color for their merging to be a loss. */
const PLAINLY_DIFFERENT = 5

function* namedPairs(scene: Scene): Generator<Hit> {
  for (const { groups, result, severity, from } of PAIRS) {
    if (groups.every(scene.isAsUsual)) continue
    const [first, second] = groups.map(scene.own)
    if (!first || !second || Number(scene.environment) < from) continue
    // Without a look of its own, CurSearch is Search on purpose.
    if (second.name.toLowerCase() === 'cursearch' && second.links.some((link) => link.toLowerCase() === 'search'))
      continue
    const samples = [scene.showGroup(first.name), scene.showGroup(second.name)] as const
    if (!alike(scene, ...samples, CLOSE)) continue
    const message = (): string => `${groups.join(' and ')} look alike: ${result}`
    yield { cause: groups.join(), severity, groups: [second, first], harm: 0.5, message, samples }
  }
}

/** A mark that does not show at all is an error of its own. */
function* faintMarks(scene: Scene, { markings }: Context): Generator<Hit> {
  for (const places of markings) {
    if (places.some(({ marked, unmarked }) => alike(scene, marked, unmarked, SAME))) continue
    const faint = places.find(({ marked, unmarked }) => alike(scene, marked, unmarked, CLOSE))
    if (!faint) continue
    const { where, need, look, base, marked, unmarked } = faint
    yield {
      cause: causeOfMark(scene, faint),
      severity: need === 'optional' || base.name.startsWith('Diff') ? 'note' : 'warning',
      groups: [look, base],
      harm: 0.7,
      message(groups) {
        const names = where ? [look.name] : groups.filter((group) => group !== base.name)
        const { what, isPlural } = markedBy(names)
        return `${what} hardly ${isPlural ? 'show' : 'shows'}${where}: ${listed(names)} ${names.length > 1 ? 'are' : 'is'} close to ${base.name}`
      },
      samples: [marked, unmarked],
    }
  }
}

/** With few colors, `reverse` may be all there is. */
function* bracketLikeCursor(scene: Scene): Generator<Hit> {
  const look = scene.own('MatchParen')
  if (!look || !hasManyColors(scene)) return
  const { page } = scene
  const [shown, reversed] = [scene.showGroup(look.name), { ...page, fg: page.bg, bg: page.fg }]
  const meant = scene.own('Cursor') ? scene.showGroup('Cursor') : reversed
  // A terminal's cursor is the page reversed, unless its user has given it the color that the scheme means.
  const cursor = scene.environment === 'gui' ? meant : reversed
  if (!alike(scene, shown, cursor, CLOSE)) return
  yield {
    cause: 'cursor',
    severity: alike(scene, shown, meant, CLOSE) ? 'warning' : 'note',
    groups: [look],
    harm: 0.5,
    message: () => 'MatchParen looks like the cursor, which then seems to have jumped to the other bracket',
    samples: [shown, cursor],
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
  const before = (look: Look): string => rich.showGroup(look.name)[channel]
  for (const [i, second] of looks.entries()) {
    const drawn = scene.showGroup(second.name)
    const twin = (other: Look): boolean =>
      alike(scene, scene.showGroup(other.name), drawn, SAME) && rich.distance(before(other), before(second)) >= least
    const first = looks.slice(0, i).find(twin)
    // Where these vanish in the page, that is an error of its own.
    if (!first || (first.name === 'Normal' && /^(Visual|Search|CursorLine)$/.test(second.name))) continue
    yield {
      cause: `${before(first)} ${before(second)}`,
      // Two areas that are never drawn on each other may well share a color.
      severity: channel === 'fg' || first.name === 'Normal' ? 'warning' : 'note',
      groups: [second, first],
      harm: 0.2,
      message: () =>
        `${first.name} (${before(first)}) and ${second.name} (${before(second)}) merge into ${drawn[channel]} at 256 colors`,
      samples: [rich.showGroup(first.name), rich.showGroup(second.name), drawn],
    }
  }
}

export const indistinct: Rule = {
  remedy: 'change the color or the style of one of the two, if need be for that environment alone',
  *judge(scene, context) {
    yield* namedPairs(scene)
    yield* faintMarks(scene, context)
    yield* bracketLikeCursor(scene)
    if (scene.environment !== 256 || !scene.richest) return
    yield* mergers(scene, scene.richest, SYNTAX, 'fg', PLAINLY_DIFFERENT)
    yield* mergers(scene, scene.richest, AREAS, 'bg', CLOSE.area)
  },
}
