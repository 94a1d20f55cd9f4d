import { hasJsonCredit } from './formats/json.js'
import { hasCredit } from './formats/text.js'
import { isWindowsTerminalPort } from './programs/windows-terminal.js'

/** Whether one of the ports wrote this text. Windows Terminal's has no credit line, and is known by its layout. */
export const isGeneratedPort = (text: string): boolean =>
  hasCredit(text) || hasJsonCredit(text) || isWindowsTerminalPort(text)
