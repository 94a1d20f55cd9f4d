// The import of somebody's theme, and how fast its build loads beside the original.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join, parse } from 'node:path'
import { firstLoads } from './loads.mjs'
import { cli, median, ms, row, timeInTurns } from './measure.mjs'

const EDITORS = ['--editor', 'vim-9.2', '--editor', 'nvim-0.12']

/** The scheme that the folder is named after, or else the one with the shortest name. */
function mainScheme(folder) {
  const files = readdirSync(join(folder, 'colors'))
    .filter((file) => /\.(vim|lua)$/.test(file))
    .sort((a, b) => a.length - b.length)
  return join(folder, 'colors', files.find((file) => basename(folder).includes(parse(file).name)) ?? files[0])
}

export function importing(folders, scratch) {
  console.log('A theme: groups, its import; the first load in nvim-0.12 of the original, and of the build as Lua')
  const ratios = folders.map((folder, index) => {
    const [file, out] = [mainScheme(folder), join(scratch, `theme${index}`)]
    const source = join(out, 'theme.ts')
    mkdirSync(out)
    const [time] = timeInTurns([() => cli('import', file, '--out', source, '--force', ...EDITORS)], 3)
    const groups = new Set(readFileSync(source, 'utf8').match(/(?<=s\.(highlight|link)\(')[^']+/g)).size
    cli('build', source, '--target', 'lua', '--out', out)
    const [theirs, ours] = firstLoads('nvim-0.12', parse(file).name, [folder, out], out)
    row(
      basename(folder),
      `${groups}, ${ms(time)}; ${ms(theirs)}, ${ms(ours)}`,
      `${(theirs / ours).toFixed(1)} times as fast`,
    )
    return theirs / ours
  })
  row('the median', '', `${median(ratios).toFixed(1)} times as fast`)
}
