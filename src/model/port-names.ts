// Kept apart from ports/, so that the DSL and the help can name the ports without loading them.
import { oneOf } from './diagnostic.js'

export const PORT_NAMES = [
  'airline',
  'lightline',
  'lualine',
  'kitty',
  'alacritty',
  'wezterm',
  'ghostty',
  'foot',
  'iterm2',
  'windows-terminal',
  'xresources',
  'tmux',
] as const

/** A status line, terminal or other program that a theme can be written for. */
export type PortName = (typeof PORT_NAMES)[number]

const squeezed = (name: string): string => name.toLowerCase().replace(/[\s._-]/g, '')

const SPELLINGS = new Map<string, PortName | 'all'>([
  ...PORT_NAMES.map((name) => [squeezed(name), name] as const),
  ['all', 'all'],
  ['vimairline', 'airline'],
  ['lightlinevim', 'lightline'],
  ['lualinenvim', 'lualine'],
  ['iterm', 'iterm2'],
  ['wt', 'windows-terminal'],
  ['xrdb', 'xresources'],
  ['xdefaults', 'xresources'],
])

/** The ports that a name, a list of names or `'all'` stands for, each once. */
export function readPorts(given: unknown): PortName[] {
  const names = [given].flat().map((name) => {
    const known = typeof name === 'string' ? SPELLINGS.get(squeezed(name)) : undefined
    return oneOf('port', known ?? name, [...PORT_NAMES, 'all'])
  })
  return PORT_NAMES.filter((name) => names.includes(name) || names.includes('all'))
}
