// Reads a base16 or base24 YAML file.
import { parse, resolve } from 'node:path'
import { base16Source, type Locate } from '../../importer/base16.js'
import { fail, type Position } from '../../model/diagnostic.js'
import { readText } from '../files/text.js'

/** To YAML, an unquoted `#1b1d2b` is a comment. Blanking the `#` makes it the value, and moves no column. */
const UNQUOTED_HASH = /^([ \t]*base[0-9a-f]{2}[ \t]*:[ \t]+)#(?=\w)/gim

/** The TypeScript source of a theme with the file's palette. */
export async function importBase16(file: string): Promise<string> {
  // A palette copied from a web page may be spaced with no-break spaces.
  const text = readText(file).replaceAll('\u00a0', ' ').replace(UNQUOTED_HASH, '$1 ')
  const { isNode, LineCounter, parseDocument } = await import('yaml')
  const lineCounter = new LineCounter()
  // The failsafe schema has only strings: any other reads 000000 and 1e1e10 as numbers.
  const document = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false, logLevel: 'error' })

  function at(offset: number): Position {
    const { line, col } = lineCounter.linePos(offset)
    return { file: resolve(file), line, column: col }
  }

  function refuse(reason: string, offset: number): never {
    return fail(`invalid YAML: ${reason.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`, {
      position: at(offset),
    })
  }

  function data(): unknown {
    try {
      return document.toJS()
    } catch (error) {
      // An alias to nothing, and aliases that multiply without end, show only now.
      if (error instanceof ReferenceError) refuse(error.message, 0)
      throw error
    }
  }

  const locate: Locate = (keys) => {
    const node = document.getIn(keys, true)
    return at((isNode(node) && node.range?.[0]) || 0)
  }

  // Errors after the first mostly follow from it.
  const [error] = document.errors
  if (error) refuse(error.code === 'MULTIPLE_DOCS' ? 'the file holds several documents' : error.message, error.pos[0])
  return base16Source(data(), parse(file).name, locate)
}
