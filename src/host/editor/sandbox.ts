// Runs an editor out of sight and with a time limit: as a rule with no user configuration, in a scratch home.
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

export interface Session {
  readonly actions: readonly Action[]
  /** It reaches the scripts as `g:vimcolorscheme_request`. */
  readonly request: object
  /** With this, the editor starts as it does for the user, in their home: these actions, their configuration, `actions`. */
  readonly beforeConfiguration?: readonly Action[]
  /** For work that takes longer than one load. */
  readonly extraSeconds?: number
}

export type Ask = (session: Session) => Promise<unknown>

/** Neovim would search for each of these as soon as a file type's plugin asks, which can take seconds. */
const NO_PROVIDERS = ['python3', 'python', 'ruby', 'perl', 'node'].map((name) => `let g:loaded_${name}_provider = 0`)

function bareEnvironment(home: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(XDG_|G?VIMINIT$|EXINIT$|MYG?VIMRC$|NVIM|COLORFGBG$|TMUX)/.test(name),
  )
  const scratch = { HOME: home, USERPROFILE: home, LOCALAPPDATA: home, TMPDIR: home }
  return { ...Object.fromEntries(inherited), ...scratch, TERM: 'xterm-256color', COLORTERM: '' }
}

/** Inside an editor's own terminal, some variables speak of that editor, and not of the one that is started. */
function usersEnvironment(scratch: string): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(MYG?VIMRC|NVIM|NVIM_LISTEN_ADDRESS)$/.test(name))
  return { ...Object.fromEntries(inherited), NVIM_LOG_FILE: join(scratch, 'log') }
}

function runToEnd(
  program: string,
  args: readonly string[],
  { cwd, env, seconds, pressesEnter }: { cwd: string; env: NodeJS.ProcessEnv; seconds: number; pressesEnter: boolean },
): Promise<'ended' | 'hung'> {
  // In a process group of its own, whatever the scheme starts can be ended with it.
  const grouped = process.platform !== 'win32'
  const child = spawn(program, args, { cwd, env, stdio: ['pipe', 'ignore', 'ignore'], detached: grouped })
  // Vim waits for Enter after a message from the vimrc, and drops what was typed before an error.
  const input = child.stdin.on('error', () => undefined)
  const typing = pressesEnter ? setInterval(() => input.write('\r'), 100) : void input.end()
  let timer: NodeJS.Timeout | undefined
  const stop = (): void => {
    clearTimeout(timer)
    clearInterval(typing)
    try {
      if (child.pid !== undefined) process.kill(grouped ? -child.pid : child.pid, 'SIGKILL')
    } catch {
      // Nothing was left running.
    }
  }
  const outcome = new Promise<'ended' | 'hung'>((done) => {
    timer = setTimeout(done, seconds * 1000, 'hung')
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
  return (session) =>
    inTurn(() => (failure ? Promise.reject(failure) : askOnce(editor, scratch, subject, session))).catch(
      (error: Error) => {
        throw (failure ??= error)
      },
    )
}

async function askOnce(
  { program, neovim }: EditorProgram,
  scratch: string,
  subject: string,
  { actions, request, beforeConfiguration, extraSeconds = 0 }: Session,
): Promise<unknown> {
  const home = mkdtempSync(join(scratch, 'home-'))
  const [asked, reply] = [join(home, 'request.json'), join(home, 'reply.json')]
  writeFileSync(asked, JSON.stringify({ ...request, reply }))
  const commands = (flag: string, all: readonly Action[]): string[] =>
    all.flatMap((action, i) => {
      if ('command' in action) return [flag, action.command]
      writeFileSync(join(home, `${i}${flag}.vim`), action.script)
      return [flag, `execute 'source' fnameescape(fnamemodify($VIMCOLORSCHEME_REQUEST, ':h') . '/${i}${flag}.vim')`]
    })
  const work = beforeConfiguration
    ? [...commands('--cmd', [{ script: SETUP }, ...beforeConfiguration]), ...commands('-c', actions)]
    : [
        '-u',
        'NONE',
        ...(neovim ? [] : ['-N']),
        ...commands('-c', [{ script: [...NO_PROVIDERS, SETUP].join('\n') }, ...actions, { command: 'qall!' }]),
      ]
  // Not Ex mode, which has no terminal and so gives the color names other numbers. With -v, gVim opens no window.
  const mode = neovim ? ['--headless'] : ['-v', '-X', '--not-a-term', '-T', 'xterm-256color']
  const inherited = beforeConfiguration ? usersEnvironment(home) : bareEnvironment(home)
  const env = { ...inherited, LC_ALL: 'C.UTF-8', VIMCOLORSCHEME_REQUEST: asked }
  const seconds = TIME_LIMIT_SECONDS + extraSeconds
  const start = { cwd: home, env, seconds, pressesEnter: beforeConfiguration !== undefined && !neovim }
  if ((await runToEnd(program, ['-i', 'NONE', '-n', ...mode, ...work], start)) === 'hung')
    fail(`${subject} hangs: it did not finish loading within the time limit of ${seconds} seconds`)
  const text =
    currentText(reply) ??
    fail(`the editor quit while loading ${subject}`, { hint: 'it may ask for input, or run :quit' })
  return JSON.parse(text) as unknown
}
