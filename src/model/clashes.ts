import { groupBy } from './group-by.js'
import type { ExtraFile } from './model.js'

/**
 * Each file that has the path of an earlier one and another text, after that earlier one. Paths that differ only in
 * case are one file on many systems.
 */
export function clashesIn<File extends ExtraFile>(files: readonly File[]): [File, File][] {
  return [...groupBy(files, ({ path }) => path.toLowerCase()).values()].flatMap(([first, ...later]) =>
    later.filter(({ text }) => text !== first.text).map((file): [File, File] => [first, file]),
  )
}

/** The flavors of a family each bring its files, and a body runs once for each background. */
export function withoutRepeatedFiles(files: readonly ExtraFile[]): ExtraFile[] {
  return [...new Map(files.map((file) => [file.path, file])).values()]
}
