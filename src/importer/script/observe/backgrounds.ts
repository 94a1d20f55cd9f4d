// Works out from the runs of a scheme which backgrounds it has, and when it sets one.
import type { AttributeKey } from '../../../model/attributes.js'
import { groupBy } from '../../../model/group-by.js'
import {
  BACKGROUNDS,
  type Background,
  type BackgroundTime,
  type Editor,
  type Environment,
} from '../../../model/model.js'
import { isDefault, isSameScreen, keysRead, LISTED_KEYS, VARIES } from './observed.js'
import type { Groups, Observed, Run } from './observed.js'

export interface Backgrounds extends Pick<Observed, 'setBackground' | 'prologues'> {
  readonly backgrounds: readonly Background[]
}

const TESTS: Readonly<Record<Environment, string>> = {
  gui: "has('gui_running')",
  truecolor: '&termguicolors',
  256: "has('nvim') || str2nr(&t_Co) >= 256",
  16: 'str2nr(&t_Co) == 16',
  8: 'str2nr(&t_Co) == 8',
  0: 'str2nr(&t_Co) < 8',
}

/** The run of the same screen that started from the other background. */
export function twinRun(run: Run, runs: readonly Run[]): Run {
  return runs.find((other) => isSameScreen(run, other) && other.asked !== run.asked) ?? run
}

/** Sets the background where the original does, which may be in some environments only. */
function prologueFor(name: string, runs: readonly Run[]): string {
  const fromDark = runs.filter(({ asked }) => asked === 'dark')
  const blocks = BACKGROUNDS.flatMap((background) => {
    const forced = fromDark.filter(
      (run) => run.background === background && twinRun(run, runs).background === background,
    )
    if (forced.length === 0) return []
    const lines = [
      'unlet g:colors_name',
      `set background=${background}`,
      'highlight clear',
      `let g:colors_name = '${name}'`,
    ]
    if (forced.length === fromDark.length) return lines
    return [
      `if ${forced.map(({ environment }) => TESTS[environment]).join(' || ')}`,
      ...lines.map((line) => `  ${line}`),
      'endif',
    ]
  })
  return blocks.join('\n')
}

/** An attribute, after the scheme was loaded from its own background and from the other. */
interface Pair {
  readonly isSame: boolean
  /** From its own background, it is the default. */
  readonly isLeftAlone: boolean
  /** From the other, it is that one's default. */
  readonly hasOldDefault: boolean
}

function pairsIn(own: Run, other: Run): Pair[] {
  return [...new Set([...own.groups.keys(), ...other.groups.keys()])].flatMap((group) => {
    const [here, there] = [own.groups.get(group), other.groups.get(group)]
    const [usual, old] = [own.cleared[own.asked].get(group), own.cleared[other.asked].get(group)]
    if (here?.link !== there?.link) return [{ isSame: false, isLeftAlone: false, hasOldDefault: false }]
    return (here?.link === undefined ? keysRead(own, here) : []).map((key) => ({
      isSame: isDefault(key, here, there),
      isLeftAlone: isDefault(key, here, usual),
      hasOldDefault: isDefault(key, there, old),
    }))
  })
}

/** Nothing if the background before changes what the scheme itself sets, and not only the defaults that it leaves. */
function timeOfSetting(background: Background, runs: readonly Run[]): BackgroundTime | undefined {
  const pairs = runs.filter(({ asked }) => asked === background).flatMap((run) => pairsIn(run, twinRun(run, runs)))
  const differing = pairs.filter(({ isSame }) => !isSame)
  if (differing.length === 0) return 'first'
  if (!differing.every(({ isLeftAlone }) => isLeftAlone)) return undefined
  // Setting 'background' renews some defaults, unless a scheme is named already.
  const kept = differing.filter(({ hasOldDefault }) => hasOldDefault).length
  const renewed = pairs.filter((pair) => pair.isSame && pair.isLeftAlone && !pair.hasOldDefault).length
  return kept === differing.length && renewed < kept ? 'after-name' : 'after-clear'
}

/** `skipped` are the runs in the environments where the scheme does nothing. With `isCopied`, Vim cannot run it. */
export function backgroundsIn(
  name: string,
  active: readonly Run[],
  skipped: readonly Run[],
  isCopied: boolean,
): Backgrounds {
  const prologues = new Map<Editor, string>()
  const runs = [...active, ...skipped]
  const only = BACKGROUNDS.find((background) => active.every((run) => run.background === background))
  const time = only && timeOfSetting(only, active)
  if (only && time) {
    const isSetEverywhere = skipped.every(({ background }) => background === only)
    const stopsBefore = skipped.every((run) => run.background === run.asked && run.environment !== 256)
    // A source that sets 'background' at its end does not set it in a terminal where the original gives up first. It
    // also lets the code for Vim ask which background it found, as a copy of Neovim's leftover defaults must.
    if (time === 'after-name' && stopsBefore && (isCopied || !isSetEverywhere))
      return { backgrounds: [only], setBackground: 'last', prologues }
    if (isSetEverywhere) return { backgrounds: [only], setBackground: time, prologues }
  }
  for (const [editor, own] of groupBy(runs, (run) => run.editor)) {
    const prologue = prologueFor(name, own)
    if (prologue !== '') prologues.set(editor, prologue)
  }
  return { backgrounds: BACKGROUNDS, setBackground: 'first', prologues }
}

/**
 * The defaults that a source can rely on on the screen of `run`. If it sets its background late, the other background's
 * may show instead, so what the original has after either must be said.
 */
export function reliableDefaults(run: Run, twin: Run, setBackground: BackgroundTime): Groups {
  const defaults = new Map(run.cleared[run.background])
  if (setBackground === 'first') return defaults
  for (const [group, usual] of defaults) {
    const old = run.cleared[twin.asked].get(group)
    const isSet = (key: AttributeKey): boolean =>
      usual[key] !== old?.[key] && isDefault(key, run.groups.get(group), twin.groups.get(group))
    defaults.set(group, { ...usual, ...Object.fromEntries(LISTED_KEYS.filter(isSet).map((key) => [key, VARIES])) })
  }
  return defaults
}
