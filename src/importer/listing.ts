// Reads what `:highlight` prints.
import { OLD_UNDERLINE_NAMES } from '../editors/capabilities.js'
import type { AttributeKey } from '../model/attributes.js'
import { STYLES } from '../model/styles.js'
import type { Groups, Seen } from './observed.js'
import { tidyGroups } from './tidy.js'

export interface Listing {
  readonly text: string
  /** For each `GROUP guifg` and the like that is given by name, the `#rrggbb` that the editor makes of it. */
  readonly named: Readonly<Partial<Record<string, string>>>
}

/** Styles in one order, so that equal sets are equal strings. */
export function sortedStyles(text: string): string {
  const given = text.split(',')
  return STYLES.filter((style) => given.includes(style) || given.includes(OLD_UNDERLINE_NAMES[style] ?? style)).join()
}

/** Vim takes any number for a color, and sends it to a terminal that has no such color. */
const isStray = (value: string): boolean => Number(value) > 255

/** The settings, such as `ctermfg=256`, that reading leaves out. */
export function straysIn({ text }: Listing): string[] {
  return [...text.matchAll(/cterm[a-z]{2}=(\d{3,})/g)].flatMap(([setting, value = '']) =>
    isStray(value) ? setting : [],
  )
}

function readGroup(line: string, named: Listing['named']): Seen {
  const name = line.slice(0, line.indexOf(' '))
  const set: Partial<Record<AttributeKey, string>> = {}
  const follows: Partial<Record<AttributeKey, string>> = {}
  for (const [, word = '', text = ''] of line.matchAll(/ (gui(?:fg|bg|sp)?|cterm(?:fg|bg|ul)?|term|blend)=(\S+)/g)) {
    const key = word as AttributeKey
    const isGuiColor = key.startsWith('gui') && key !== 'gui'
    const value = isGuiColor
      ? /^#[0-9a-f]{6}$/i.exec(named[`${name} ${key}`] ?? text)?.[0].toLowerCase()
      : /^\d+$/.test(text)
        ? text
        : sortedStyles(text)
    if (value && !isStray(value)) set[key] = value
    if (isGuiColor && /^(fg|bg|foreground|background)$/i.test(text)) follows[key] = /^f/i.test(text) ? 'fg' : 'bg'
  }
  return { ...set, name, link: / links to (\S+)/.exec(line)?.[1], follows }
}

export function readListing({ text, named }: Listing): Groups {
  const lines = text.replace(/\n\s+/g, ' ').split('\n')
  // Neovim's own groups are for its expression parser.
  return tidyGroups(
    lines.filter((line) => line.includes(' ') && !/^Nvim[A-Z]/.test(line)).map((line) => readGroup(line, named)),
  )
}
