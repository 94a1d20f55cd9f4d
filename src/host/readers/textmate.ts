// Reads a theme of VS Code or TextMate, with the files that it names.
import { realpathSync } from 'node:fs'
import { dirname, parse, resolve } from 'node:path'
import { positionOf, type Field } from '../../importer/fields.js'
import { describeOriginal } from '../../importer/textmate/describe.js'
import { includesOf, readOriginal } from '../../importer/textmate/read.js'
import { layered, type Original } from '../../importer/textmate/original.js'
import { diagnosticsOf, fail, SchemeError } from '../../model/diagnostic.js'
import { readJson } from '../files/json.js'
import { readPlist } from '../files/plist.js'
import { shownPath } from '../files/system-error.js'
import type { Reader } from './job.js'

const isJson = (file: string): boolean => /\.jsonc?$/i.test(file)

async function readData(file: string): Promise<Field> {
  try {
    return await (isJson(file) ? readJson(file) : readPlist(file))
  } catch (error) {
    // Both readers call themselves for each level.
    if (!(error instanceof RangeError)) throw error
    return fail('the file is nested too deeply to be a theme', { position: { file, line: 1, column: 1 } })
  }
}

/** `includers` are the real paths of the files that led here. */
async function readThemeFile(file: string, inputs: Set<string>, includers: readonly string[]): Promise<Original> {
  inputs.add(file)
  const root = await readData(file)
  const real = realpathSync.native(file)
  if (includers.includes(real)) fail(`${shownPath(file)} includes itself`)

  async function follow(path: Field): Promise<Original> {
    try {
      return await readThemeFile(resolve(dirname(file), String(path.value).replaceAll('\\', '/')), inputs, [
        ...includers,
        real,
      ])
    } catch (error) {
      throw new SchemeError(diagnosticsOf(error, positionOf(path)))
    }
  }

  const own = readOriginal(root, isJson(file) ? 'VS Code' : 'TextMate')
  const { include, tokenColors } = includesOf(root)
  const [below, above] = [include && (await follow(include)), tokenColors && (await follow(tokenColors))]
  return layered(own, below, above)
}

export const read: Reader = async (file, { inputs }) =>
  describeOriginal(await readThemeFile(file, inputs, []), parse(file).name)
