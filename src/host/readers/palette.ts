// Reads a base16, base24 or tinted8 palette.
import { parse } from 'node:path'
import { readBase16 } from '../../importer/base16.js'
import { describeOriginal } from '../../importer/textmate/describe.js'
import { isTinted8, readTinted8 } from '../../importer/tinted8/read.js'
import { readYaml } from '../files/yaml.js'
import type { Reader } from './job.js'

export const read: Reader = async (file) => {
  const [root, { name }] = [await readYaml(file), parse(file)]
  return isTinted8(root) ? describeOriginal(readTinted8(root), name) : readBase16(root, name)
}
