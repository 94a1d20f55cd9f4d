import { createHash } from 'node:crypto'
import { join } from 'node:path'
import type { Assets } from '../../preview/html.js'
import { readText } from '../files/text.js'

/** The page's code lies beside the built command line and not in it, where every other command would load it too. */
export function readAssets(): Assets {
  const read = (name: string): Assets['script'] => {
    const text = readText(join(__dirname, name))
    return { text, hash: `sha256-${createHash('sha256').update(text).digest('base64')}` }
  }
  return { script: read('preview.js'), style: read('preview.css') }
}
