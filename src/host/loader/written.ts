import { join } from 'node:path'
import { fail } from '../../model/diagnostic.js'
import type { Model } from '../../model/model.js'
import { writeFiles } from '../files/write.js'
import { loadModule } from './module.js'

/** The scheme of a source that an import has just made, which must be both JavaScript and TypeScript. */
export async function loadWritten(source: string, scratch: string): Promise<Model> {
  const path = join(scratch, 'source.mjs')
  writeFiles([{ path, text: source }])
  const [model] = await loadModule(path, new Set())
  return model ?? fail('the import has no scheme')
}
