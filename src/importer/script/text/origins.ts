// Finds the line of a theme that sets a group.
import type { Position } from '../../../model/diagnostic.js'
import { groupBy } from '../../../model/group-by.js'
import { isDefinition, type Model } from '../../../model/model.js'
import type { ThemeFile } from './options.js'

/** As in `hi Comment`, `hi! link Comment`, `call s:hi('Comment'`, `Comment = {` and `["@comment"] = `. */
const DEFINITION =
  /\bhi(?:ghlight)?!?\s+(?:def(?:ault)?\s+)?(?:link\s+)?([\w@.-]+)|\(\s*(?:0\s*,\s*)?['"]([\w@.-]+)['"]\s*,|(?:^|[{,])\s*(?:\w+\.)?(?:\[?['"]([\w@.-]+)['"]\]?|(\w+))\s*[=:]\s*[{'"[]/g

/** For each group, by its name in lower case, the lines that look as if they define it. */
function linesDefining(scripts: readonly ThemeFile[]): Map<string, { key: string; position: Position }[]> {
  const found = scripts.flatMap(({ path, text }) =>
    text.split('\n').flatMap((line, index) =>
      [...(/^\s*("|--)(?!\S+['"]\s*:)/.test(line) ? [] : line.matchAll(DEFINITION))].map((match) => {
        const name = match.slice(1).find(Boolean) ?? ''
        return {
          key: name.toLowerCase(),
          name,
          position: { file: path, line: index + 1, column: line.indexOf(name, match.index) + 1 },
        }
      }),
    ),
  )
  // A palette's `comment` is not the group Comment.
  const spelledAsGroups = found.sort((a, b) => Number(a.name === a.key) - Number(b.name === b.key))
  return groupBy(spelledAsGroups, ({ key }) => key)
}

/** Reads the "Last set from" lines of `:verbose highlight`. */
export function lastSetIn(listing: string): Map<string, Position> {
  const groups = listing.split(/\n(?=\S)/).flatMap((text) => {
    const [, name, file, line = 1] =
      /^(\S+) [^]*\n\s+Last set from (.+?)(?: line (\d+)| \(run .*\))?\s*$/.exec(text) ?? []
    return name && file ? [[name.toLowerCase(), { file, line: Number(line), column: 1 }] as const] : []
  })
  return new Map(groups)
}

/**
 * The editor names the line that ran the command, which in many themes is one line of a loop or a helper for all groups.
 * Where that line does not name the group, one that does is of more use.
 */
function originsOf(
  scripts: readonly ThemeFile[],
  lastSet: ReadonlyMap<string, Position>,
): (group: string) => Position | undefined {
  const defining = linesDefining(scripts)
  return (group) => {
    const known = lastSet.get(group.toLowerCase())
    const isOwn = scripts.some(({ path }) => path === known?.file)
    const lines = defining.get(group.toLowerCase())?.map(({ position }) => position) ?? []
    const exact = lines.find(({ file, line }) => file === known?.file && line === known.line)
    return exact ?? lines[0] ?? (isOwn ? known : undefined)
  }
}

/** Gives each entry the line of the original that set its group. `listings` are those of `:verbose highlight`. */
export function placedInOriginal(
  model: Model,
  file: string,
  scripts: readonly ThemeFile[],
  listings: readonly string[],
): Model {
  const originOf = originsOf(scripts, new Map(listings.toReversed().flatMap((listing) => [...lastSetIn(listing)])))
  const top = { file, line: 1, column: 1 }
  const entries = model.entries.map((entry) => ({
    ...entry,
    position: (isDefinition(entry) && originOf(entry.group)) || top,
  }))
  return {
    ...model,
    position: top,
    entries,
    palette: model.palette.map((swatch) => ({ ...swatch, position: undefined })),
  }
}
