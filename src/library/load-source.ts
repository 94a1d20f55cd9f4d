// Makes the models of a source of any kind, for the command and for `load`.
import { encodingWarnings, readingUnsaved } from '../host/files/text.js'
import { exists } from '../host/files/write.js'
import { readerFor } from '../host/readers/index.js'
import { WHOLE_JOB, type Job } from '../host/readers/job.js'
import { checkSource, isModule, isTemplate, wholeName } from '../host/sources/kinds.js'
import { withFamiliesJoined } from '../model/family.js'
import type { Background, Model } from '../model/model.js'
import type { colorscheme } from './colorscheme.js'

/** Makes `colorscheme` leave the other background out. */
function narrowed(define: typeof colorscheme, background: Background): typeof colorscheme {
  return (name, settings, body) => {
    if (typeof settings === 'string') return define(name, settings === 'both' ? background : settings, body)
    return define(name, settings.background === 'both' ? { ...settings, background } : settings, body)
  }
}

/** The code for each kind of source is loaded only for such a source. */
async function modelsOf(source: string, inputs: Set<string>, job: Job): Promise<Model[]> {
  const read = readingUnsaved(job.unsaved)
  if (isTemplate(source)) return [(await import('../host/loader/template.js')).loadTemplate(source, inputs, read)]
  const reader = !isModule(source) && readerFor(source)
  if (reader) return (await import('../host/readers/read.js')).readSchemes(source, reader, job, inputs)
  const [{ loadModule }, library] = await Promise.all([import('../host/loader/module.js'), import('./exports.js')])
  const define = job.background ? narrowed(library.colorscheme, job.background) : library.colorscheme
  return loadModule(source, inputs, { ...library, colorscheme: define }, read)
}

/** The schemes of one source. Each file that goes into them is added to `inputs`, even if loading fails. */
export async function loadSource(given: string, inputs = new Set<string>(), job = WHOLE_JOB): Promise<Model[]> {
  const source = wholeName(given)
  inputs.add(source)
  checkSource(source)
  const models = await modelsOf(source, inputs, job)
  const guesses = [...inputs].filter(exists).flatMap(encodingWarnings)
  return withFamiliesJoined(models).map((model) => ({ ...model, warnings: [...guesses, ...model.warnings] }))
}
