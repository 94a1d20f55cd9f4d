import type { Diagnostic } from '../model/diagnostic.js'
import type { ExtraFile, Language, Model } from '../model/model.js'
import { pluginFiles } from './plugin.js'

export interface Output {
  /** The color scheme first. Paths are relative. */
  readonly files: readonly ExtraFile[]
  readonly notes: readonly Diagnostic[]
}

/** All that a build writes for a scheme. The code of the ports is loaded only for a scheme that lists some. */
export async function outputOf(model: Model, language: Language): Promise<Output> {
  const files = pluginFiles(model, language)
  if (model.ports.length === 0) return { files, notes: [] }
  const ports = (await import('../ports/port-files.js')).portFiles(model, model.ports)
  return {
    files: [...files, ...ports.files.filter((file) => !model.files.includes(file))],
    notes: ports.notes.map((message) => ({ message })),
  }
}
