// Runs commands in a real editor, and reports how it has set its groups.
import { execFile } from 'node:child_process'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const SCRIPT = fileURLToPath(new URL('ask.vim', import.meta.url))

function argumentsFor(program, gui) {
  const clean = ['-u', 'NONE', '-i', 'NONE', '-n']
  if (program.startsWith('nvim')) return [...clean, '--headless', '-S', SCRIPT]
  if (gui) return [...clean, '-N', '-gf', '-U', 'NONE', '--cmd', 'autocmd GUIEnter * source $ASK_SCRIPT']
  return [...clean, '-N', '-X', '--not-a-term', '-T', 'xterm-256color', '-S', SCRIPT]
}

/** The commands that put an editor into an environment. */
export function enter(program, environment) {
  if (environment === 'gui') return []
  const colors = program.startsWith('nvim') ? [] : [`set t_Co=${environment === 'truecolor' ? 256 : environment}`]
  return [...colors, `set ${environment === 'truecolor' ? '' : 'no'}termguicolors`]
}

/** Each step is a list of commands; the answer has one record for each step. */
export async function ask(program, steps, { gui = false } = {}) {
  const home = await mkdtemp(join(tmpdir(), 'ask-'))
  try {
    const files = { ASK_REQUEST: join(home, 'request.json'), ASK_REPLY: join(home, 'reply.json'), ASK_SCRIPT: SCRIPT }
    await writeFile(files.ASK_REQUEST, JSON.stringify(steps))
    const env = { ...process.env, ...files, HOME: home, TERM: 'xterm-256color', COLORTERM: '', LC_ALL: 'C.UTF-8' }
    const options = { env, cwd: home, timeout: 100_000, maxBuffer: 1 << 26 }
    const running = promisify(execFile)(program, argumentsFor(program, gui), options)
    running.child.stdin.end()
    await running
    return JSON.parse(await readFile(files.ASK_REPLY, 'utf8'))
  } finally {
    await rm(home, { recursive: true, force: true })
  }
}
