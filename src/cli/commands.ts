import { LANGUAGES } from '../scheme/model.js'
import type { Command, Flag } from './command.js'

const OUT: Flag = { value: 'DIR', help: 'the folder to write, laid out as a Vim plugin (default: dist)' }
const TARGET: Flag = { choices: LANGUAGES, help: "the language to write (default: the source's own, else vim)" }

export const COMMANDS: Readonly<Record<string, Command>> = {
  build: {
    summary: 'Compile schemes into a Vim plugin folder',
    operands: 'SOURCE...',
    flags: {
      out: OUT,
      target: TARGET,
      check: { help: 'write nothing, and fail if the files there are not current' },
    },
    notes: "A folder stands for the sources in it, except those that start with '_'.",
    examples: ['build dusk.ts', 'build themes --out . --target lua', 'build themes --out . --check'],
    load: () => import('./build.js'),
  },
  install: {
    summary: "Build a scheme into your editor's own folder",
    operands: 'SOURCE',
    flags: {
      editor: { choices: ['vim', 'nvim'], help: 'the editor to install for (default: vim)' },
      target: TARGET,
      force: { help: 'replace a different file without asking' },
    },
    examples: ['install dusk.ts', 'install dusk.ts --editor nvim --target lua'],
    load: () => import('./install.js'),
  },
}
