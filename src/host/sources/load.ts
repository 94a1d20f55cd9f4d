// Makes models of a source of any kind.
import { resolve } from 'node:path'
import { withFamiliesJoined } from '../../model/family.js'
import type { Model } from '../../model/model.js'
import { encodingWarnings } from '../files/text.js'
import { exists } from '../files/write.js'
import { loadTemplate } from '../loader/template.js'
import { checkSource, type Kind } from './kinds.js'

/** Two of them bring much code along, which a command reads only when it has such a source. */
const LOADERS: Readonly<Record<Kind, (file: string, inputs: Set<string>) => Promise<Model[]> | Model[]>> = {
  template: (file, inputs) => [loadTemplate(file, inputs)],
  module: async (file, inputs) => (await import('../loader/module.js')).loadModule(file, inputs),
  script: async (file, inputs) => [await (await import('../observe/observe.js')).loadScript(file, inputs)],
}

/** The schemes of one source. Each file that goes into them is added to `inputs`, even if loading fails. */
export async function loadSource(given: string, inputs = new Set<string>()): Promise<Model[]> {
  const file = resolve(given)
  inputs.add(file)
  const models = await LOADERS[checkSource(file)](file, inputs)
  const guesses = [...inputs].filter(exists).flatMap(encodingWarnings)
  return withFamiliesJoined(models).map((model) => ({ ...model, warnings: [...guesses, ...model.warnings] }))
}
