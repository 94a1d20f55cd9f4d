// The first `:colorscheme` in a fresh editor, which is the one that users wait for.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { median, run } from './measure.mjs'

const ROUNDS = 41

const SCRIPT = `set termguicolors background=dark
let &runtimepath = $BENCH_FOLDER . ',' . $VIMRUNTIME
let s:start = reltime()
execute 'colorscheme' $BENCH_NAME
call writefile([string(1000 * reltimefloat(reltime(s:start)))], $BENCH_REPLY)
qall!`

/** The median milliseconds for the scheme of that name in each folder. They take turns. */
export function firstLoads(editor, name, folders, scratch) {
  const [script, reply] = [join(scratch, 'load.vim'), join(scratch, 'load.txt')]
  writeFileSync(script, SCRIPT)
  const mode = editor.startsWith('nvim') ? ['--headless'] : ['-N', '--not-a-term', '-T', 'xterm-256color']
  const load = (folder) => {
    // The home stays, so that a theme finds the cache that it wrote in an earlier round.
    const env = { BENCH_FOLDER: folder, BENCH_NAME: name, BENCH_REPLY: reply, HOME: scratch }
    run(editor, ['-u', 'NONE', '-i', 'NONE', '-n', ...mode, '-S', script], env)
    return Number(readFileSync(reply, 'utf8'))
  }
  const rounds = Array.from({ length: ROUNDS }, () => folders.map(load))
  return folders.map((_, column) => median(rounds.map((round) => round[column])))
}
