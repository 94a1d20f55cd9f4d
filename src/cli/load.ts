import { shownPath } from '../host/files/system-error.js'
import { loadSource } from '../host/loader/sources.js'
import { distinct } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import { withProgress } from './terminal/progress.js'
import { report } from './terminal/report.js'

/** The schemes of a source, once its warnings are shown. */
export async function loadAndWarn(source: string): Promise<Model[]> {
  const models = await withProgress((tell) => {
    tell(`loading ${shownPath(source)}`)
    return loadSource(source)
  })
  report(distinct(models.flatMap(({ warnings }) => warnings)), 'warning')
  return models
}
