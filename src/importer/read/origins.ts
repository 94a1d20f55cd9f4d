// Finds the line of a theme that sets a group.
import type { Position } from '../../model/diagnostic.js'
import { groupBy } from '../../model/group-by.js'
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
    const [, name, file, line] = /^(\S+) [^]*\n\s+Last set from (.+) line (\d+)\s*$/.exec(text) ?? []
    return name && file ? [[name.toLowerCase(), { file, line: Number(line), column: 1 }] as const] : []
  })
  return new Map(groups)
}

/**
 * The editor names the line that ran the command, which in many themes is one line of a loop or a helper for all groups.
 * Where that line does not name the group, one that does is of more use.
 */
export function originsOf(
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
