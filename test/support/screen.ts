// Reads a capture of tmux, with its color codes, as rows of cells.

const STYLES = { 1: 'bold', 2: 'dim', 3: 'italic', 4: 'underline', 7: 'reverse', 8: 'conceal', 9: 'strikethrough' }
const ENDS = {
  22: ['bold', 'dim'],
  23: ['italic'],
  24: ['underline'],
  27: ['reverse'],
  28: ['conceal'],
  29: ['strikethrough'],
}
const SIDES = { 3: 'fg', 4: 'bg', 5: 'sp', 9: 'fg', 10: 'bg' }
const PLAIN = { fg: 'fg', bg: 'bg', styles: [] }

function penAfter(pen, code) {
  const [first, kind, ...rest] = code.split(/[;:]+/).map(Number)
  const side = SIDES[Math.floor(first / 10)]
  if (first === 0) return PLAIN
  if (first in STYLES) return { ...pen, styles: [...new Set([...pen.styles, STYLES[first]])].sort() }
  if (first in ENDS) return { ...pen, styles: pen.styles.filter((style) => !ENDS[first].includes(style)) }
  if (first % 10 === 9) return { ...pen, [side]: PLAIN[side] }
  if (kind === 2) return { ...pen, [side]: `#${rest.map((value) => value.toString(16).padStart(2, '0')).join('')}` }
  return { ...pen, [side]: kind === 5 ? rest[0] : (first % 10) + (first >= 90 ? 8 : 0) }
}

/**
 * Each cell is `{ text, fg, bg, styles }`, with `reverse` applied. A color is `#rrggbb`, a number, or `'fg'` or `'bg'`
 * for the terminal's own. Every kind of underline is `underline`.
 */
export function cellsOn(screen) {
  let pen = PLAIN
  return screen.split('\n').map((row) =>
    [...row.matchAll(/\p{Cc}\[([\d;:]*)m|\p{Cc}\]8;.*?\\|./gu)].flatMap(([text, codes]) => {
      for (const [code] of codes?.matchAll(/[345]8;5;\d+|[345]8;2(?:;\d+){3}|[\d:]+/g) ?? []) pen = penAfter(pen, code)
      if (text.startsWith('\x1b')) return []
      const [fg, bg] = pen.styles.includes('reverse') ? [pen.bg, pen.fg] : [pen.fg, pen.bg]
      return { text, fg, bg, styles: pen.styles.filter((style) => style !== 'reverse') }
    }),
  )
}

/** What `draw` gave, in the shape of a cell. */
export function asCell(text, { fg, bg, styles }) {
  const shown = styles.filter((style) => !/^(reverse|standout|nocombine)$/.test(style))
  const named = shown.map((style) => (style.startsWith('under') ? 'underline' : style))
  return { text, fg: fg.color, bg: bg.color, styles: [...new Set(named)].sort() }
}
