import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { posix, win32 } from 'node:path'

export interface Machine {
  readonly platform: string
  readonly home: string
  readonly env: Readonly<Record<string, string | undefined>>
  readonly exists: (path: string) => boolean
}

/** The folder at the head of the editor's `'runtimepath'`. */
export function userFolder(
  editor: 'vim' | 'nvim',
  { platform, home, env, exists }: Machine = {
    platform: process.platform,
    home: homedir(),
    env: process.env,
    exists: existsSync,
  },
): string {
  const windows = platform === 'win32'
  const join = (...parts: string[]): string => (windows ? win32 : posix).join(...parts)
  const usual = windows ? env.LOCALAPPDATA || join(home, 'AppData', 'Local') : join(home, '.config')
  const config = env.XDG_CONFIG_HOME || usual
  if (editor === 'nvim') return join(config, env.NVIM_APPNAME || 'nvim')
  if (windows) return join(env.HOME || home, 'vimfiles')
  // Vim 9.1 turns to the XDG folder only when its vimrc is there and nowhere else (`:help xdg-vimrc`).
  const classic = exists(join(home, '.vimrc')) || exists(join(home, '.vim', 'vimrc'))
  return !classic && exists(join(config, 'vim', 'vimrc')) ? join(config, 'vim') : join(home, '.vim')
}
