import { memoize } from '../color/memoize.js'
import { CURRENT, hasEnvironment } from '../editors/capabilities.js'
import { isRich, type Background, type Editor, type Environment, type Model, type OptionValue } from '../model/model.js'
import type { Look } from '../resolve/look.js'
import { conditionsOf, type Resolved } from '../resolve/resolve.js'
import { draw, groundOf, type Stack } from '../resolve/stack.js'
import { variationsOf } from '../resolve/variation.js'
import { appearanceOf, type Appearance, type Measures } from './appearance.js'

/** A scheme as one editor draws it, in one environment and on one background, with at most one option changed. */
export interface Scene extends Measures, Resolved {
  readonly editor: Editor
  readonly environment: Environment
  readonly option: readonly [name: string, value: OptionValue] | undefined
  /** With an option, the same scene without it. */
  readonly usual: Scene | undefined
  readonly page: Appearance
  /** The groups that are the scheme's doing, and that can be known. With an option, only those that it changes. */
  readonly judged: readonly Look[]
  /** Those of the judged that always lie on another group. */
  readonly grounded: readonly Look[]
  /** The same scene in true color, or in the richest environment there is; missing for that one itself. */
  readonly richest: Scene | undefined
  /** The look of a group if it is among the judged, or a default link leads to one. */
  readonly own: (group: string) => Look | undefined
  /** Whether the option leaves this group as it is, and all under it. Then it has been judged without the option. */
  readonly isAsUsual: (group: string) => boolean
  readonly show: (stack: Stack) => Appearance
  /** One group, on what always lies under it. */
  readonly showGroup: (group: string) => Appearance
}

const GUI_ONLY = /^(TitleBar(NC)?|Menu|Scrollbar|Tooltip)$/i

type SceneKey = Pick<Scene, 'editor' | 'environment' | 'option' | 'usual' | 'richest'>

/** One option is varied at a time, so that the number of scenes grows with the sum of the options' values. */
export function* scenesOf(model: Model, measures: Measures): Generator<Scene> {
  const { editors, backgrounds, environments: declared } = model.madeFor ?? model
  const environments = declared.toSorted((a, b) => Number(b === 'truecolor') - Number(a === 'truecolor'))
  /** For each editor and background, its scenes with no option changed, the richest first. */
  const rows = editors.flatMap((editor) =>
    backgrounds.map((background) => {
      let richest: Scene | undefined
      return environments
        .filter((environment) => hasEnvironment(editor, environment))
        .map((environment) => {
          const { usual, vary } = variationsOf(
            model,
            conditionsOf(model, { editor: CURRENT[editor], environment, background }),
          )
          const scene = sceneOf(usual, { editor, environment, option: undefined, usual: undefined, richest }, measures)
          richest ??= scene
          return { scene, vary }
        })
    }),
  )
  yield* rows.flat().map(({ scene }) => scene)

  for (const { name, global, fallback, values } of model.options) {
    for (const value of values.filter((one) => one !== fallback)) {
      for (const row of rows) {
        let richest: Scene | undefined
        for (const { scene: usual, vary } of row) {
          const { editor, environment } = usual
          const place = { editor, environment, option: [name, value] as const, usual, richest }
          const scene = sceneOf(vary(new Map([[global, value]])), place, measures)
          richest ??= scene
          const changesTerminal = String(scene.terminalColors) !== String(usual.terminalColors)
          if (scene.groups.length + richest.groups.length + scene.unknown.length > 0 || changesTerminal) yield scene
        }
      }
    }
  }
}

function sceneOf(resolved: Resolved, place: SceneKey, measures: Measures): Scene {
  const { editor, environment, usual } = place
  const own = (group: string): Look | undefined => {
    const look = resolved.look(group)
    return !look.uncertain && (look.defined || look.links.some((link) => resolved.look(link).defined))
      ? look
      : undefined
  }
  const drawnHere = (name: string): boolean => environment === 'gui' || !GUI_ONLY.test(name)
  const isSame = (group: string): boolean => usual?.look(group) === resolved.look(group)
  const isAsUsual = memoize(
    (group: string) => isSame(group) && isSame('Normal') && groundOf(group, editor).every(isSame),
  )
  const onChanged = usual?.grounded.filter(({ name }) => !groundOf(name, editor).every(isSame)) ?? []
  const concerned = new Set([...resolved.groups, ...onChanged.map(({ name }) => resolved.look(name))])
  const judged = [...concerned].filter((look) => look.defined && !look.uncertain && drawnHere(look.name))
  const grounded = judged.filter(({ name }) => groundOf(name, editor).length > 0)
  // A user who makes the page transparent does so for a terminal, and not for gVim's bare white.
  const isSeeThrough = environment === 'gui' && usual !== undefined && resolved.look('Normal').bg === undefined
  const surface = { editor, environment: isSeeThrough ? 'truecolor' : environment, look: resolved.look } as const
  const show = (stack: Stack): Appearance => appearanceOf(draw(stack, surface))
  const showGroup = memoize((group: string) => show({ syntax: [group] }))
  return { page: show({}), judged, grounded, own, isAsUsual, show, showGroup, ...resolved, ...measures, ...place }
}

/** The scene that the others of its editor and background are poorer or changed forms of. */
export function mainScene(scene: Scene): Scene {
  const usual = scene.usual ?? scene
  return usual.richest ?? usual
}

/** A page is plainly dark if white has this many times the contrast on it that black has, and the other way round. */
const PLAINLY = 1.5

/** What the page plainly is, or else what 'background' says. */
export function backgroundOfPage({ page, contrast, own, background }: Scene): Background {
  if (own('Normal')?.bg === undefined) return background
  const darkness = (contrast(page.bg, '#ffffff') ?? 1) / (contrast(page.bg, '#000000') ?? 1)
  return darkness > PLAINLY ? 'dark' : darkness < 1 / PLAINLY ? 'light' : background
}

/** With fewer colors, groups have to share looks, and only what hides something outright is a fault. */
export function hasManyColors({ environment }: Scene): boolean {
  return isRich(environment)
}
