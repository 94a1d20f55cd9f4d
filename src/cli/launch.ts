// The executable. Parsing and compiling the program would take longer than most builds do, so it starts from V8's own
// cache, which the package's build writes. Another version of Node refuses that cache, and starts without it.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Script } from 'node:vm'

function cache(): Buffer | undefined {
  try {
    return readFileSync(join(__dirname, 'program.cache'))
  } catch {
    return undefined
  }
}

const filename = join(__dirname, 'program.cjs')

const program = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: cache(),
})

// The build asks for the cache once a run has compiled the code that runs need.
const saveTo = process.env.VIMCOLORSCHEME_SAVE_CACHE
if (saveTo) process.once('exit', () => writeFileSync(saveTo, program.createCachedData()))

const start = program.runInThisContext() as (load: NodeJS.Require, folder: string) => void
start(require, __dirname)
