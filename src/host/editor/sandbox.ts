// Runs an editor with no user configuration, a scratch home, no input and a time limit.
import { spawn } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { fail } from '../../model/diagnostic.js'
import { withCleanup } from '../files/cleanup.js'
import { currentText } from '../files/write.js'
import { SETUP } from '../observe/scripts.js'
import type { EditorProgram } from './find.js'

const TIME_LIMIT_SECONDS = 10

/** A script to source, or a command. Each runs even if the one before it fails. */
export type Action = { readonly script: string } | { readonly command: string }

export type Ask = (actions: readonly Action[], request: object) => Promise<unknown>

function environmentFor(home: string, request: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(XDG_|G?VIMINIT$|EXINIT$|MYG?VIMRC$|NVIM|COLORFGBG$|TMUX)/.test(name),
  )
  const scratch = { HOME: home, USERPROFILE: home, LOCALAPPDATA: home, TMPDIR: home }
  return {
    ...Object.fromEntries(inherited),
    ...scratch,
    TERM: 'xterm-256color',
    COLORTERM: '',
    LC_ALL: 'C.UTF-8',
    VIMCOLORSCHEME_REQUEST: request,
  }
}

function runToEnd(
  program: string,
  args: readonly string[],
  home: string,
  env: NodeJS.ProcessEnv,
): Promise<'ended' | 'hung'> {
  // In a process group of its own, whatever the scheme starts can be ended with it.
  const grouped = process.platform !== 'win32'
  const child = spawn(program, args, { cwd: home, env, stdio: 'ignore', detached: grouped })
  let timer: NodeJS.Timeout | undefined
  const stop = (): void => {
    clearTimeout(timer)
    try {
      if (child.pid !== undefined) process.kill(grouped ? -child.pid : child.pid, 'SIGKILL')
    } catch {
      // Nothing was left running.
    }
  }
  const outcome = new Promise<'ended' | 'hung'>((done) => {
    timer = setTimeout(done, TIME_LIMIT_SECONDS * 1000, 'hung')
    child.once('exit', () => done('ended')).once('error', () => done('ended'))
  })
  return withCleanup(stop, () => outcome)
}

/** More editors at once would only wait for each other, and Node warns of more than ten signal handlers. */
const MAX_AT_ONCE = Math.min(6, availableParallelism())

const waiting: (() => void)[] = []
let running = 0

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < MAX_AT_ONCE) running++
  else await new Promise<void>((start) => waiting.push(start))
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else running--
  }
}

/** Asks may be made all at once, and wait for their turn. After one has failed, those still waiting fail alike. */
export function sandbox(editor: EditorProgram, scratch: string, subject = 'the scheme'): Ask {
  let failure: Error | undefined
  return (actions, request) =>
    inTurn(() => (failure ? Promise.reject(failure) : askOnce(editor, scratch, subject, actions, request))).catch(
      (error: Error) => {
        throw (failure ??= error)
      },
    )
}

async function askOnce(
  { program, neovim }: EditorProgram,
  scratch: string,
  subject: string,
  actions: readonly Action[],
  request: object,
): Promise<unknown> {
  const home = mkdtempSync(join(scratch, 'home-'))
  const [asked, reply] = [join(home, 'request.json'), join(home, 'reply.json')]
  writeFileSync(asked, JSON.stringify({ ...request, reply }))
  const commands = [{ script: SETUP }, ...actions].flatMap((action, i) => {
    if ('command' in action) return ['-c', action.command]
    writeFileSync(join(home, `${i}.vim`), action.script)
    return ['-c', `execute 'source' fnameescape(fnamemodify($VIMCOLORSCHEME_REQUEST, ':h') . '/${i}.vim')`]
  })
  // Not Ex mode, which has no terminal and so gives the color names other numbers. With -v, gVim opens no window.
  const mode = neovim ? ['--headless'] : ['-v', '-N', '-X', '--not-a-term', '-T', 'xterm-256color']
  const outcome = await runToEnd(
    program,
    ['-u', 'NONE', '-i', 'NONE', '-n', ...mode, ...commands, '-c', 'qall!'],
    home,
    environmentFor(home, asked),
  )
  if (outcome === 'hung')
    fail(`${subject} hangs: it did not finish loading within the time limit of ${TIME_LIMIT_SECONDS} seconds`)
  const text =
    currentText(reply) ??
    fail(`the editor quit while loading ${subject}`, { hint: 'it may ask for input, or run :quit' })
  return JSON.parse(text) as unknown
}
