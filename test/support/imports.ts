import { join } from 'node:path'
import { importForeign } from '../../src/host/import/foreign'
import { loadSource } from '../../src/host/sources/load'
import { resolve } from '../../src/resolve/resolve'
import { scratch } from './files'

/** Imports the first of these files. What is neither text nor bytes is written as JSON. */
export function importFirst(files) {
  const content = (value) => (typeof value === 'string' || Buffer.isBuffer(value) ? value : JSON.stringify(value))
  const folder = scratch(Object.fromEntries(Object.entries(files).map(([name, value]) => [name, content(value)])))
  return importForeign(join(folder, Object.keys(files)[0]))
}

/** The same, with the scheme that the source builds, and what Neovim draws of it. */
export async function importAndBuild(files) {
  const imported = await importFirst(files)
  const [model] = await loadSource(join(scratch({ 'out.ts': imported.source }), 'out.ts'))
  return { ...imported, model, ...resolve(model, { editor: 'nvim' }) }
}

export const placed = ({ message, position }) =>
  `${position.file.split(/[\\/]/).at(-1)}:${position.line}:${position.column}: ${message}`

export const importFaults = async (files) => (await importFirst(files).catch((error) => error)).diagnostics.map(placed)
