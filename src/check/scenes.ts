import { hasEnvironment } from '../editors/capabilities.js'
import type { Background, Environment, Model, OptionValue } from '../model/model.js'
import { resolve, type Look, type Resolved } from '../resolve/resolve.js'
import { appearanceOf, pageOf, type Appearance, type Measures } from './appearance.js'

/** A scheme as one editor draws it, in one environment and on one background, with at most one option changed. */
export interface Scene extends Measures, Resolved {
  readonly editor: 'vim' | 'nvim'
  readonly environment: Environment
  readonly option: readonly [name: string, value: OptionValue] | undefined
  readonly page: Appearance
  /** The groups that are the scheme's doing, and that can be known. */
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

/** One option is varied at a time, so that the number of scenes grows with the sum of the options' values. */
export function* scenesOf(model: Model, measures: Measures): Generator<Scene> {
  const changes = model.options.flatMap(({ name, fallback, values }) =>
    values.filter((value) => value !== fallback).map((value) => [name, value] as const),
  )
  const environments = model.environments.toSorted((a, b) => Number(b === 'truecolor') - Number(a === 'truecolor'))
  for (const option of [undefined, ...changes]) {
    for (const editor of model.editors) {
      for (const background of model.backgrounds) {
        let richest: Scene | undefined
        for (const environment of environments.filter((one) => hasEnvironment(editor, one))) {
          const scene = { ...measures, ...sceneAt(model, editor, environment, background, option), richest }
          richest ??= scene
          yield scene
        }
      }
    }
  }
}

function sceneAt(
  model: Model,
  editor: Scene['editor'],
  environment: Environment,
  background: Background,
  option: Scene['option'],
): Omit<Scene, keyof Measures | 'richest'> {
  const resolved = resolve(model, { editor, environment, background, options: option && Object.fromEntries([option]) })
  const page = pageOf(resolved.look('Normal'), environment)
  const own = (group: string): Look | undefined => {
    const look = resolved.look(group)
    return !look.uncertain && (look.defined || look.links.some((link) => resolved.look(link).defined))
      ? look
      : undefined
  }
  const drawnHere = (name: string): boolean => environment === 'gui' || !GUI_ONLY.test(name)
  const judged = resolved.groups.filter((look) => look.defined && !look.uncertain && drawnHere(look.name))
  const draw = (look: Look): Appearance => {
    const key = look.name.toLowerCase()
    const under = LAID_OVER.get(key)
    return key === 'normal' ? page : appearanceOf(look, under ? draw(resolved.look(under)) : page, environment)
  }
  return {
    ...resolved,
    editor,
    environment,
    option,
    page,
    judged,
    own,
    draw,
  }
}
