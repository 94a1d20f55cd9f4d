import { CURRENT, hasEnvironment } from '../editors/capabilities.js'
import type { Editor, Environment, Model, OptionValue } from '../model/model.js'
import type { Look } from '../resolve/look.js'
import { conditionsOf, type Resolved } from '../resolve/resolve.js'
import { variationsOf } from '../resolve/variation.js'
import { appearanceOf, pageOf, type Appearance, type Measures } from './appearance.js'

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
  /** The same scene in true color, or in the richest environment there is; missing for that one itself. */
  readonly richest: Scene | undefined
  /** The look of a group if it is among the judged, or a default link leads to one. */
  readonly own: (group: string) => Look | undefined
  readonly draw: (look: Look) => Appearance
}

const GUI_ONLY = /^(TitleBar(NC)?|Menu|Scrollbar|Tooltip)$/i

/** The groups that are drawn over another, and not over the page. */
const LAID_OVER: ReadonlyMap<string, string> = new Map([
  ['pmenumatch', 'Pmenu'],
  ['pmenumatchsel', 'PmenuSel'],
])

type Place = Pick<Scene, 'editor' | 'environment' | 'option' | 'usual' | 'richest'>

/** One option is varied at a time, so that the number of scenes grows with the sum of the options' values. */
export function* scenesOf(model: Model, measures: Measures): Generator<Scene> {
  const environments = model.environments.toSorted((a, b) => Number(b === 'truecolor') - Number(a === 'truecolor'))
  /** For each editor and background, its scenes with no option changed, the richest first. */
  const rows = model.editors.flatMap((editor) =>
    model.backgrounds.map((background) => {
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
          if (scene.groups.length > 0 || richest.groups.length > 0 || scene.unknown.length > 0) yield scene
        }
      }
    }
  }
}

function sceneOf(resolved: Resolved, place: Place, measures: Measures): Scene {
  const { environment } = place
  const page = pageOf(resolved.look('Normal'), environment)
  const own = (group: string): Look | undefined => {
    const look = resolved.look(group)
    return !look.uncertain && (look.defined || look.links.some((link) => resolved.look(link).defined))
      ? look
      : undefined
  }
  const drawnHere = (name: string): boolean => environment === 'gui' || !GUI_ONLY.test(name)
  const over = [...LAID_OVER].filter(([, under]) => resolved.groups.some(({ name }) => name === under))
  const concerned = new Set([...resolved.groups, ...over.map(([name]) => resolved.look(name))])
  const judged = [...concerned].filter((look) => look.defined && !look.uncertain && drawnHere(look.name))
  const draw = (look: Look): Appearance => {
    const key = look.name.toLowerCase()
    const under = LAID_OVER.get(key)
    return key === 'normal' ? page : appearanceOf(look, under ? draw(resolved.look(under)) : page, environment)
  }
  return { ...resolved, ...measures, ...place, page, judged, own, draw }
}
