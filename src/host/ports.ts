import type { Diagnostic } from '../scheme/diagnostic.js'
import type { ExtraFile, Model } from '../scheme/model.js'

/** What a scheme's `ports` add to its plugin. Their code is loaded only for a scheme that lists some. */
export async function listedPorts(model: Model): Promise<{ files: ExtraFile[]; notes: Diagnostic[] }> {
  if (model.ports.length === 0) return { files: [], notes: [] }
  const { portFiles } = await import('../ports/index.js')
  const { files, notes } = portFiles(model, model.ports)
  return { files: files.filter((file) => !model.files.includes(file)), notes: notes.map((message) => ({ message })) }
}
