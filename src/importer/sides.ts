// Works out from the runs of a scheme which backgrounds it has.
import { GUI_NAMES } from '../color/parse.js'
import { BACKGROUNDS, type Background, type Environment } from '../scheme/model.js'
import { isUntouched, type Groups, type Observed, type Side } from './observed.js'

/** One loading of the scheme. */
export interface Run {
  readonly environment: Environment
  /** The value of 'background' before, and after. */
  readonly asked: Background
  readonly background: Background
  readonly groups: Groups
  readonly terminal: readonly string[]
  readonly failed: boolean
}

export type DefaultsOf = (environment: Environment, background: Background) => Groups

const isColor = (text: string): boolean =>
  /^#[0-9a-f]{6}$/i.test(text) || Object.hasOwn(GUI_NAMES, text.toLowerCase().replaceAll(' ', ''))

function sideOf(runs: readonly Run[], asked: Background, background: Background, defaultsOf: DefaultsOf): Side {
  const own = runs.filter((run) => run.asked === asked)
  const direct = own.find(({ environment }) => environment === 'truecolor') as Run
  // The GUI's look is taken from a copy, which may fail where the original does not.
  const gui = own.find(({ environment, failed }) => environment === 'gui' && (!failed || direct.failed)) ?? direct
  const views = [
    { ...gui, environment: 'gui' as const },
    ...own.filter(({ environment }) => environment !== 'gui'),
  ].map(
    ({ environment, groups }) =>
      [
        environment,
        { groups, defaults: defaultsOf(environment === 'gui' ? 'truecolor' : environment, background) },
      ] as const,
  )
  const terminal = (direct.terminal.length > 0 ? direct : gui).terminal
    .filter(isColor)
    .map((text) => text.replace(/^#.*/, (hex) => hex.toLowerCase()))
  return { background, views: new Map(views), terminal, variations: [] }
}

export function sidesOf(
  runs: readonly Run[],
  defaultsOf: DefaultsOf,
  neovim: boolean,
): Pick<Observed, 'sides' | 'epilogue'> & { touched: boolean } {
  const [dark = 'dark', light] = BACKGROUNDS.map(
    (side) => runs.find(({ asked, environment }) => asked === side && environment === 'truecolor')?.background,
  )
  const sides = (dark === light ? [dark] : BACKGROUNDS).map((background) =>
    sideOf(runs, background, background, defaultsOf),
  )
  const touched = sides.some(({ views }) =>
    [...views].some(([environment, snapshot]) =>
      [...snapshot.groups.keys()].some((key) => !isUntouched(key, snapshot, environment, neovim)),
    ),
  )
  return { sides, touched }
}
