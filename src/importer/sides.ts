// Works out from the runs of a scheme which backgrounds it has.
import { GUI_NAMES } from '../color/parse.js'
import { BACKGROUNDS, type Background, type Environment } from '../model/model.js'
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

/** The editor's groups when they are cleared under one background, and the other or the same is then set. */
export type DefaultsOf = (environment: Environment, cleared: Background, set: Background) => Groups

export interface Runs {
  readonly name: string
  readonly neovim: boolean
  readonly runs: readonly Run[]
  readonly defaultsOf: DefaultsOf
}

const TESTS: Readonly<Record<Environment, string>> = {
  gui: "has('gui_running')",
  truecolor: '&termguicolors',
  256: '&t_Co >= 256',
  16: '&t_Co == 16',
  8: '&t_Co == 8',
  0: '&t_Co < 8',
}

const isColor = (text: string): boolean =>
  /^#[0-9a-f]{6}$/i.test(text) || Object.hasOwn(GUI_NAMES, text.toLowerCase().replaceAll(' ', ''))

/** One run for each environment. The GUI's is of a copy, which may fail where the original does not. */
function runsFor({ runs }: Runs, asked: Background): [gui: Run, direct: Run, ...others: Run[]] {
  const [direct, ...others] = runs.filter((run) => run.asked === asked && run.environment !== 'gui') as [Run, ...Run[]]
  const gui = runs.find((run) => run.asked === asked && run.environment === 'gui' && (!run.failed || direct.failed))
  return [{ ...(gui ?? direct), environment: 'gui' }, direct, ...others]
}

/** With `late`, the scheme is taken to set its background only after it has cleared the groups. */
function sideOf(all: Runs, asked: Background, late: boolean): Side {
  const runs = runsFor(all, asked)
  const views = runs.map(({ environment, groups, background }) => {
    const defaults = all.defaultsOf(
      environment === 'gui' ? 'truecolor' : environment,
      late ? asked : background,
      background,
    )
    return [environment, { groups, defaults }] as const
  })
  const [gui, direct] = runs
  const terminal = (direct.terminal.length > 0 ? direct : gui).terminal
    .filter(isColor)
    .map((text) => text.replace(/^#.*/, (hex) => hex.toLowerCase()))
  return { background: asked, views: new Map(views), terminal, variations: [] }
}

/** How many groups differ from the editor's, over all environments. */
export function touchedIn(sides: readonly Side[], neovim: boolean): number {
  return sides
    .flatMap(({ views }) => [...views])
    .flatMap(([environment, snapshot]) =>
      [...snapshot.groups.keys()].filter((key) => !isUntouched(key, snapshot, environment, neovim)),
    ).length
}

/** Sets the background as the original does: only in some environments, or after it has cleared the groups. */
function prologueFor({ name }: Runs, [fromDark, fromLight]: readonly (readonly Run[])[], late: boolean): string {
  const blocks = BACKGROUNDS.flatMap((background) => {
    const forced = (fromDark ?? []).filter(
      (run, i) => run.background === background && fromLight?.[i]?.background === background,
    )
    const lines = [
      'unlet g:colors_name',
      `set background=${background}`,
      ...(late ? [] : ['highlight clear']),
      `let g:colors_name = '${name}'`,
    ]
    if (forced.length === 0 || forced.length === fromDark?.length) return forced.length === 0 ? [] : lines
    return [
      `if ${forced.map(({ environment }) => TESTS[environment]).join(' || ')}`,
      ...lines.map((line) => `  ${line}`),
      'endif',
    ]
  })
  return blocks.join('\n')
}

/** With `guiOnly`, how the scheme behaves in terminals does not matter. */
export function sidesOf(all: Runs, guiOnly: boolean): Pick<Observed, 'sides' | 'prologue'> {
  const [fromDark = [], fromLight = []] = BACKGROUNDS.map((asked) =>
    runsFor(all, asked).slice(0, guiOnly ? 1 : undefined),
  )
  const both = (late: boolean): Side[] => BACKGROUNDS.map((asked) => sideOf(all, asked, late))
  const runs = [...fromDark, ...fromLight]
  if (runs.every(({ asked, background }) => asked === background)) return { sides: both(false) }
  const only = BACKGROUNDS.find((background) => runs.every((run) => run.background === background))
  const sameEitherWay = fromDark.every(({ environment, groups }, i) => {
    const other = fromLight[i]?.groups ?? groups
    return [...groups.keys(), ...other.keys()].every((key) =>
      isUntouched(key, { groups, defaults: other }, environment, all.neovim),
    )
  })
  if (only && (sameEitherWay || guiOnly)) return { sides: [sideOf(all, only, false)] }
  const late = touchedIn(both(true), all.neovim) < touchedIn(both(false), all.neovim)
  return { sides: both(late), prologue: prologueFor(all, [fromDark, fromLight], late) || undefined }
}
