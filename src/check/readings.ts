// Every text that a user has to read in a scene: each group on its own ground, and code on all that covers a line.
import type { Editor } from '../model/model.js'
import { isReversed } from '../model/styles.js'
import type { Look } from '../resolve/look.js'
import type { Stack } from '../resolve/stack.js'
import type { Appearance, Side } from './appearance.js'
import { isEditorsOwn, isUnusedCapture, kindOf, SYNTAX, type Kind } from './kinds.js'
import type { Context } from './rule.js'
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

export function stackOf({ look: { name }, ground }: Pick<Reading, 'look' | 'ground'>): Stack {
  const syntax = name === 'Normal' ? [] : [name]
  if (!ground) return { syntax }
  return ground.part === 'marks' ? { syntax, marks: [ground.group] } : { syntax, [ground.part]: ground.group }
}

/** A plugin's link to `Comment` is judged as `Comment`, and not again. */
function isWorthReading({ name, links, fg, bg }: Look, schemeName: string): boolean {
  if (isUnusedCapture(name)) return false
  if (isEditorsOwn(name)) return fg !== undefined || bg !== undefined
  // A syntax file's link to a group that may hide its text, as of diffRemoved to DiffDelete, hides real text.
  const isJudgedThere = (target: string): boolean =>
    isEditorsOwn(target) && !(kindOf(name) === 'syntax' && kindOf(target) === 'filler')
  // Many schemes keep their palette in groups such as GruvboxBg0. With no text color, a group is a fill.
  return fg !== undefined && !links.some(isJudgedThere) && !isNamedAfter(name, schemeName)
}

function isNamedAfter(group: string, schemeName: string): boolean {
  const [word = ''] = schemeName.toLowerCase().split(/[^a-z]/)
  return word.length > 2 && group.toLowerCase().startsWith(word)
}

function onGround(scene: Scene, ground: Ground): Reading[] {
  const under = scene.own(ground.group)
  if ((ground.editor ?? scene.editor) !== scene.editor || under?.bg === undefined || isReversed(under.styles)) return []
  // A line or a mark with a text color of its own covers the colors of code.
  if (under.fg !== undefined && ground.part !== 'area') return []
  return (ground.texts ?? CODE).flatMap((name) => {
    const look = scene.isAsUsual(name) && scene.isAsUsual(ground.group) ? undefined : scene.own(name)
    if (!look) return []
    const shown = scene.show(stackOf({ look, ground }))
    // Where the ground brings a text color, or the text a background, that pair is read on its own.
    const isMixed = shown.from.fg?.name !== under.name && shown.from.bg?.name === under.name
    return isMixed && shown.bg !== scene.page.bg ? { look, kind: kindOf(name), ground, shown } : []
  })
}

/** They link to NonText, which a scheme may well hide. */
function defaultInlayHints(scene: Scene): Look[] {
  const look = scene.editor === 'nvim' ? scene.own('LspInlayHint') : undefined
  return look && !look.defined ? [{ ...look, position: scene.look('NonText').position }] : []
}

export function readingsOf(scene: Scene, { model, mindsNeovim }: Pick<Context, 'model' | 'mindsNeovim'>): Reading[] {
  const alone = [...scene.judged, ...(mindsNeovim ? defaultInlayHints(scene) : [])]
    .filter((look) => kindOf(look.name) !== 'fill' && isWorthReading(look, model.name))
    .map((look) => ({ look, kind: kindOf(look.name), shown: scene.showGroup(look.name) }))
  const grounds = GROUNDS.filter(({ part }) => hasManyColors(scene) || part !== 'area')
  return [...alone, ...grounds.flatMap((ground) => onGround(scene, ground))]
}

/**
 * A reading as true color has it with no option changed. Its poorer twins have their cause from that. A group's own two
 * colors are as it states them, since it may have `reverse` in one editor alone.
 */
export function inMainScene(scene: Scene, reading: Reading): Appearance {
  const shown = mainScene(scene).show(stackOf(reading))
  return shown.isReversed && shown.from.fg === shown.from.bg ? { ...shown, fg: shown.bg, bg: shown.fg } : shown
}

export function causeOf(scene: Scene, reading: Reading, side: Side): string {
  return `${side} ${inMainScene(scene, reading)[side]}`
}
