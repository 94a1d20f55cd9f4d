import { memoize } from '../color/memoize.js'
import type { HighlightArgs } from '../model/attributes.js'
import type { Background, Environment } from '../model/model.js'
import { isNeovim, KNOWN_RELEASES, type KnownRelease } from './capabilities.js'
import recorded from './defaults.json' with { type: 'json' }

/** A group as `:highlight clear` leaves it. */
export type Default = HighlightArgs & { readonly link?: string }

type Row = Readonly<Partial<Record<string, string>>>

/** Written by scripts/record-editors.mjs: for each group a row for dark, and one for light where that differs. */
const TABLE: Readonly<Record<KnownRelease, Readonly<Record<string, readonly Row[]>>>> = recorded

function columns(row: Row, environment: Environment): (string | undefined)[] {
  const columnsOf = {
    gui: [row.gui ?? row.truecolor],
    truecolor: [row[256], row.truecolor],
    256: [row[256]],
    16: [row[16] ?? row[256]],
    8: [row[8] ?? row[16] ?? row[256]],
    0: [row[0]],
  }
  return columnsOf[environment]
}

export function defaultGroups(
  editor: KnownRelease,
  environment: Environment,
  background: Background,
): [string, Default][] {
  return Object.entries(TABLE[editor]).map(([name, rows]) => {
    const row = rows.at(background === 'dark' ? 0 : -1) ?? {}
    const pairs = columns(row, environment).join(' ').match(/\S+/g) ?? []
    return [name, Object.fromEntries(pairs.map((pair) => pair.split('='))) as Default]
  })
}

const linkedInNeovim = memoize(
  (release: KnownRelease) =>
    new Set(
      Object.entries(TABLE[release]).flatMap(([name, [row]]) =>
        row?.truecolor?.startsWith('link=') ? name.toLowerCase() : [],
      ),
    ),
)

/** Whether some release of Neovim links the group by default. */
export function hasDefaultLink(group: string): boolean {
  return KNOWN_RELEASES.filter(isNeovim).some((release) => linkedInNeovim(release).has(group.toLowerCase()))
}
