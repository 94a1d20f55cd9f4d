// Writes src/editors/plugin-groups.ts, from which an author's editor completes the groups of plugins.
import { writeFileSync } from 'node:fs'
import { format, resolveConfig } from 'prettier'
import { importSource } from './import-source.mjs'

const OUTPUT = 'src/editors/plugin-groups.ts'

const plugins = await importSource('src/theme/plugins/index.ts')

const groups = Object.values(plugins).flatMap(({ prefix, links, text, blocks }) =>
  [links, text, blocks]
    .flatMap((table = {}) => Object.values(table))
    .flatMap((names) => names.match(/\S+/g))
    .map((name) => `'${prefix}${name}'`),
)

const source = `// Written by scripts/list-plugin-groups.mjs from src/theme/plugins/. Do not edit.

/** A group that \`theme\` defines for a plugin. */
export type PluginGroup = ${groups.sort().join(' | ')}
`
writeFileSync(OUTPUT, await format(source, { ...(await resolveConfig(OUTPUT)), filepath: OUTPUT }))
