import { readdirSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { fail, suggest } from '../../model/diagnostic.js'
import type { Model } from '../../model/model.js'
import { errorCode, failWithCause, shownPath } from '../files/system-error.js'
import { encodingWarnings, siblings } from '../files/text.js'
import { exists } from '../files/write.js'
import { loadTemplate } from './template.js'

const MODULE = /(?<!\.d)\.m?[jt]s$/i
const TEMPLATE = /\.colortemplate$/i
const IMPORTABLE = /\.(vim|lua|ya?ml)$/i
const KINDS = '.ts, .mts, .js, .mjs or .colortemplate'

export const isTemplate = (path: string): boolean => TEMPLATE.test(path)
/** Whether a file of this name is one of its folder's sources. */
export const isSourceName = (name: string): boolean => !/^[_.]/.test(name) && (MODULE.test(name) || isTemplate(name))

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') return failWithCause('read', path, error)
    return fail(`cannot read ${shownPath(path)}: no such file or folder`, {
      hint: suggest(basename(path), siblings(path)),
    })
  }
}

/** The absolute path of a source, or those of the sources in a folder. */
export function sourcesIn(given: string): string[] {
  const path = resolve(given)
  if (!isFolder(path)) return [path]
  try {
    const found = readdirSync(path, { withFileTypes: true }).filter(
      (entry) => !entry.isDirectory() && isSourceName(entry.name),
    )
    if (found.length === 0)
      fail(`there is no source in ${shownPath(path)}`, {
        hint: `a source is a ${KINDS} file whose name does not start with '_'`,
      })
    return found.map(({ name }) => join(path, name)).sort()
  } catch (error) {
    return failWithCause('read', path, error)
  }
}

/** Fails unless there is a file of a source's kind at this path. */
export function checkSource(given: string): void {
  const file = resolve(given)
  if (isFolder(file)) fail(`${shownPath(file)} is a folder`, { hint: 'name one source in it' })
  if (!isTemplate(file) && !MODULE.test(file))
    fail(`${shownPath(file)} is not a source`, {
      hint: IMPORTABLE.test(file) ? "make one of it with 'vimcolorscheme import'" : `a source is a ${KINDS} file`,
    })
}

/** The schemes of one source. Each file that goes into them is added to `inputs`, even if loading fails. */
export async function loadSource(given: string, inputs = new Set<string>()): Promise<Model[]> {
  const file = resolve(given)
  inputs.add(file)
  checkSource(file)
  const models = isTemplate(file)
    ? [loadTemplate(file, inputs)]
    : await (await import('./module.js')).loadModule(file, inputs)
  const guesses = [...inputs].filter(exists).flatMap(encodingWarnings)
  return models.map((model) => ({ ...model, warnings: [...guesses, ...model.warnings] }))
}
