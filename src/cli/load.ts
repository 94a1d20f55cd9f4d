import { loadSource } from '../host/sources.js'
import { distinct } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import { report } from './report.js'

/** The schemes of a source, once its warnings are shown. */
export async function loadAndWarn(source: string): Promise<Model[]> {
  const models = await loadSource(source)
  report(distinct(models.flatMap(({ warnings }) => warnings)), 'warning')
  return models
}
