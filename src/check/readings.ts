// Every text that a user has to read in a scene: each group on its own ground, and code on all that covers a line.
import { isOldCapture } from '../editors/renamed-captures.js'
import type { Editor } from '../model/model.js'
import { isReversed } from '../model/styles.js'
import type { Look } from '../resolve/look.js'
import type { Stack } from '../resolve/stack.js'
import type { Appearance } from './appearance.js'
import { isEditorsOwn, kindOf, SYNTAX, type Kind } from './kinds.js'
import { hasManyColors, mainScene, type Scene } from './scenes.js'

/** A background that code is drawn on. */
export interface Ground {
  readonly group: string
  readonly part: 'area' | 'line' | 'marks'
  /** Where the text is, in a message. */
  readonly where: string
  /** Text passes over it only for a moment. */
  readonly isBrief?: boolean
  readonly editor?: Editor
  /** The groups of its text, where that is not code. */
  readonly texts?: readonly string[]
}

export interface Reading {
  /** The group of the text. */
  readonly look: Look
  readonly kind: Kind
  /** Missing where the text is on its own ground. */
  readonly ground?: Ground | undefined
  readonly shown: Appearance
}

const GROUNDS: readonly Ground[] = [
  { group: 'NormalFloat', part: 'area', where: 'in a float', editor: 'nvim' },
  { group: 'CursorLine', part: 'line', where: 'on the cursor line' },
  { group: 'DiffAdd', part: 'line', where: 'on an added line' },
  { group: 'DiffChange', part: 'line', where: 'on a changed line' },
  { group: 'DiffText', part: 'line', where: 'in changed text', isBrief: true },
  { group: 'QuickFixLine', part: 'line', where: 'on the current quickfix line', texts: ['Normal', 'Directory'] },
  { group: 'Visual', part: 'marks', where: 'in the selection', isBrief: true },
  { group: 'Search', part: 'marks', where: 'in a search match', isBrief: true },
]

const CODE = [...SYNTAX, 'Number', 'Keyword', 'Operator', 'Delimiter']

function stackOf({ look: { name }, ground }: Pick<Reading, 'look' | 'ground'>): Stack {
  const syntax = name === 'Normal' ? [] : [name]
  if (!ground) return { syntax }
  return ground.part === 'marks' ? { syntax, marks: [ground.group] } : { syntax, [ground.part]: ground.group }
}

/** Nothing draws an old capture. A foreign group that only passes a color on is judged where that has a job. */
function isWorthReading({ name, links, fg, bg }: Look, schemeName: string): boolean {
  if (isOldCapture(name) || name.startsWith('@text.')) return false
  if (isEditorsOwn(name)) return fg !== undefined || bg !== undefined
  // Many schemes keep their palette in groups such as GruvboxBg0. With no text color, a group is a fill.
  return fg !== undefined && !links.some(isEditorsOwn) && !isNamedAfter(name, schemeName)
}

function isNamedAfter(group: string, schemeName: string): boolean {
  const [word = ''] = schemeName.toLowerCase().split(/[^a-z]/)
  return word.length > 2 && group.toLowerCase().startsWith(word)
}

function onGround(scene: Scene, ground: Ground): Reading[] {
  const under = scene.own(ground.group)
  if ((ground.editor ?? scene.editor) !== scene.editor || under?.bg === undefined || isReversed(under.styles)) return []
  return (ground.texts ?? CODE).flatMap((name) => {
    const look = scene.own(name)
    if (!look) return []
    const shown = scene.show(stackOf({ look, ground }))
    // Where the ground brings a text color, or the text a background, that pair is read on its own.
    const isMixed = shown.from.fg?.name !== under.name && shown.from.bg?.name === under.name
    return isMixed && shown.bg !== scene.page.bg ? { look, kind: kindOf(name), ground, shown } : []
  })
}

export function readingsOf(scene: Scene, schemeName: string): Reading[] {
  const alone = scene.judged
    .filter((look) => kindOf(look.name) !== 'fill' && isWorthReading(look, schemeName))
    .map((look) => ({ look, kind: kindOf(look.name), shown: scene.showGroup(look.name) }))
  const grounds = GROUNDS.filter(({ part }) => hasManyColors(scene) || part !== 'area')
  return [...alone, ...grounds.flatMap((ground) => onGround(scene, ground))]
}

/** A reading as true color has it with no option changed. Its poorer twins have their cause from that. */
export const inMainScene = (scene: Scene, reading: Reading): Appearance => mainScene(scene).show(stackOf(reading))

export function causeOf(scene: Scene, reading: Reading, side: 'fg' | 'bg'): string {
  return `${side} ${inMainScene(scene, reading)[side]}`
}
