import { header, joined } from '../formats/text.js'
import { perBackground, type Port, type WriteOne } from '../port.js'

const setting = (key: string, hex: string): string => `${key}=${hex.slice(1)}`

/** Sets no cursor color: foot 1.23 moved that to another section, and no spelling suits the versions on both sides. */
const write: WriteOne = (about, { page, selection, ansi }) => {
  const lines = [
    ...header(about, '#'),
    '# For foot 1.26 and later, rename this section to colors-dark.',
    '[colors]',
    setting('foreground', page.fg.hex),
    setting('background', page.bg.hex),
    setting('selection-foreground', selection.fg.hex),
    setting('selection-background', selection.bg.hex),
    '',
    ...ansi.map((hex, i) => setting(`${i < 8 ? 'regular' : 'bright'}${i % 8}`, hex)),
  ]
  return { path: `extras/foot/${about.name}.ini`, text: joined(lines) }
}

export const foot: Port = { write: perBackground(write) }
