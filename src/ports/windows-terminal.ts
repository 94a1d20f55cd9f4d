import type { TerminalPort } from './types.js'

const NAMES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Purple', 'Cyan', 'White']
const KEYS = [...NAMES.map((name) => name.toLowerCase()), ...NAMES.map((name) => `bright${name}`)]

export const windowsTerminal: TerminalPort = ({ name }, { page, cursor, selection, ansi }) => {
  const scheme = {
    name,
    foreground: page.fg.hex,
    background: page.bg.hex,
    cursorColor: cursor.bg.hex,
    selectionBackground: selection.bg.hex,
    ...Object.fromEntries(KEYS.map((key, i) => [key, ansi[i]])),
  }
  return { path: `extras/windows-terminal/${name}.json`, text: `${JSON.stringify(scheme, undefined, 2)}\n` }
}
