// What a theme asks of each role, so that all can be read and told apart. True color and 256 colors share this table.
import { toneOf } from '../../color/adjust.js'
import { viewsOf } from '../../color/blindness.js'
import { distance, labDistance, NOTICEABLE } from '../../color/measure.js'
import { contrastOf, distanceOf, type Demand, type Relation } from '../../fallback/xterm/demands.js'
import { INDISPENSABLE } from '../../fallback/xterm/fit.js'
import { hasHue } from './ideal-colors.js'
import { AREAS, DIFFS, SIGNALS, textOn, TEXTS, type Role, type RoleColors } from './roles.js'

/** WCAG contrast ratios. */
export const CONTRAST = { text: 4.5, comment: 3, guide: 2 }

/** A color that has to change anyway gets this much more, which leaves room for a cursor line under it. */
const HEADROOM = 1.2

/** How much of its contrast text may lose on the selection and in a diff. */
export const OVERLAID = 1.5

/** CIEDE2000 distances: what is aimed at, and what will do on a page that leaves little room. */
export const APART = { clearly: 9, enough: 6.5, surface: 3 }

/** A background that strays farther than this from its ideal is another color. */
const STRAY = 12

/** What it costs to fail a demand at 256 colors. The manual promises those of the first two kinds. */
const [VITAL, PROMISED, WANTED, USEFUL, NICE] = [10 * INDISPENSABLE, INDISPENSABLE, 60, 8, 1]

/** Demands on one color, that count only if all are met. */
export type Goal = readonly Omit<Demand<Role>, 'color'>[]

function goal(penalty: number, relation: Relation, others: readonly Role[]): Goal {
  return others.map((other) => ({ ...relation, other, penalty }))
}

/** A distance that holds for color-blind eyes too. */
export function distanceForAll(least: number): Relation {
  const holds = (own: string, other: string): boolean =>
    viewsOf(own).every((view, eye) => labDistance(view, viewsOf(other)[eye] ?? view) >= least)
  return { holds, reason: 'stays apart, for color-blind eyes too, from' }
}

/** A background on which the texts keep their contrasts, divided by `loss`. */
export function carriesText(penalty: number, loss: number): Goal {
  return [
    ...goal(penalty, contrastOf(CONTRAST.text / loss), TEXTS),
    ...goal(penalty, contrastOf(CONTRAST.comment / loss), ['comment']),
  ]
}

function staysNear(ideal: string): Goal {
  return [{ holds: (own) => distance(own, ideal) < STRAY, penalty: WANTED, reason: 'stays near its color' }]
}

function keepsHue(ideal: string): Goal {
  return [{ holds: (own) => hasHue(own, toneOf(ideal).hue), penalty: WANTED, reason: 'keeps its hue' }]
}

const before = (role: Role, among: readonly Role[]): Role[] => among.slice(0, among.indexOf(role))

function textGoals(role: Role, ideal: RoleColors): Goal[] {
  const ratio = role === 'comment' ? CONTRAST.comment : CONTRAST.text
  const unlike = before(role, [...TEXTS, 'comment']).filter((one) => distance(ideal[one], ideal[role]) >= NOTICEABLE)
  return [
    goal(VITAL, contrastOf(ratio), ['bg']),
    goal(NICE, contrastOf(ratio * HEADROOM), ['bg']),
    goal(WANTED, distanceOf(NOTICEABLE), unlike),
  ]
}

function signalGoals(role: Role, ideal: RoleColors): Goal[] {
  const others = before(role, SIGNALS)
  return [
    goal(VITAL, contrastOf(CONTRAST.text), ['bg']),
    goal(WANTED, distanceForAll(NOTICEABLE), others),
    goal(PROMISED, distanceForAll(APART.enough), others),
    keepsHue(ideal[role]),
    goal(USEFUL, contrastOf(CONTRAST.text), ['surface']),
    goal(NICE, distanceForAll(APART.clearly), others),
  ]
}

function diffGoals(role: Role, ideal: RoleColors): Goal[] {
  const others = before(role, DIFFS)
  // Deleted lines and changed words bring a foreground of their own, and the other two get one if they must.
  const showsSyntax = role === 'added' || role === 'changed'
  return [
    [...goal(PROMISED, distanceOf(APART.enough), ['bg']), ...goal(WANTED, distanceOf(APART.surface), ['selection'])],
    goal(PROMISED, distanceForAll(APART.enough), others),
    keepsHue(ideal[role]),
    ...(showsSyntax ? [staysNear(ideal[role]), carriesText(NICE, OVERLAID)] : []),
    goal(NICE, distanceForAll(APART.clearly), others),
  ]
}

type Goals = (role: Role, ideal: RoleColors) => Goal[]

const GOALS: readonly (readonly [roles: readonly Role[], goals: Goals])[] = [
  [[...TEXTS, 'comment'], textGoals],
  [SIGNALS, signalGoals],
  [DIFFS, diffGoals],
  [
    ['surface'],
    (_, { surface }) => [
      goal(VITAL, distanceOf(APART.surface), ['bg']),
      carriesText(PROMISED, HEADROOM),
      staysNear(surface),
      carriesText(WANTED, 1),
    ],
  ],
  [
    ['selection'],
    (_, { selection }) => [
      goal(PROMISED, distanceOf(APART.enough), ['bg', 'surface']),
      staysNear(selection),
      carriesText(NICE, OVERLAID),
    ],
  ],
  [['faint'], () => [goal(VITAL, contrastOf(CONTRAST.comment), ['bg'])]],
  [['guide'], () => [goal(PROMISED, contrastOf(CONTRAST.guide), ['bg'])]],
  [
    ['match'],
    (_, { match }) => [goal(PROMISED, distanceOf(APART.clearly), ['bg', 'selection', 'orange']), keepsHue(match)],
  ],
  ...AREAS.map((area) => [[textOn(area)], () => [goal(VITAL, contrastOf(CONTRAST.text), [area])]] as const),
]

/** The most important first. */
export function goalsFor(role: Role, ideal: RoleColors): Goal[] {
  return GOALS.find(([roles]) => roles.includes(role))?.[1](role, ideal) ?? []
}

/** Whether a color meets a goal among the other roles' colors. */
export function meets(hex: string, demands: Goal, colors: RoleColors): boolean {
  return demands.every(({ holds, other }) => holds(hex, other === undefined ? hex : colors[other]))
}
