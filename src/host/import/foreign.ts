// Makes a source that calls `theme` of a palette, or of another editor's theme.
import { parse } from 'node:path'
import { defineScheme } from '../../dsl/define.js'
import { base16Source } from '../../importer/base16.js'
import { headingLines, nameOf } from '../../importer/heading.js'
import type { Imported } from '../../importer/imported.js'
import { changesOver } from '../../importer/textmate/changes.js'
import type { Original } from '../../importer/textmate/original.js'
import { planOf, type Plan } from '../../importer/textmate/plan.js'
import { themeCode } from '../../importer/textmate/source.js'
import { isTinted8, readTinted8 } from '../../importer/tinted8/read.js'
import { distinct } from '../../model/diagnostic.js'
import { readPorts } from '../../ports/names.js'
import { resolve, type Resolved } from '../../resolve/resolve.js'
import { theme } from '../../theme/theme.js'
import { encodingWarnings } from '../files/text.js'
import { isPalette } from '../sources/kinds.js'
import { formatted } from './format.js'
import { readThemeFile } from './theme-files.js'
import { readYaml } from './yaml.js'

/** What `theme` alone draws, so that the source need change only the rest. */
function drawnByTheme({ palette, roles }: Plan): Resolved {
  const model = defineScheme({ rules: [], readPorts }, 'base', { background: 'dark', environments: ['gui'] }, (s) => {
    theme(s, palette, { adjust: false, roles, plugins: [] })
  })
  return resolve(model, { editor: 'nvim', environment: 'gui' })
}

async function translated(original: Original, file: string): Promise<Imported> {
  const plan = planOf(original)
  const drawn = drawnByTheme(plan)
  const name = nameOf(original.about, parse(file).name.replace(/[-.]color-theme$/i, '')) ?? 'imported'
  const code = await formatted(themeCode(name, plan, changesOver(drawn, plan.groups), drawn.terminalColors))
  const source = [...headingLines(original.about, plan.palette.bg), code].join('\n')
  return { source, same: undefined, warnings: distinct(original.warnings), notes: plan.notes }
}

/** `file` is an absolute path. */
export async function importForeign(file: string): Promise<Imported> {
  if (!isPalette(file)) return translated(await readThemeFile(file), file)
  const root = await readYaml(file)
  const warnings = encodingWarnings(file)
  if (!isTinted8(root)) return { source: base16Source(root, parse(file).name), same: undefined, warnings, notes: [] }
  const original = readTinted8(root)
  return translated({ ...original, warnings: [...warnings, ...original.warnings] }, file)
}
