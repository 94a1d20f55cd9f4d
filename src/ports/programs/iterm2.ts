import { channels } from '../../color/spaces.js'
import { credits, joined } from '../formats/text.js'
import { perBackground, type Port, type WriteOne } from '../port.js'

function entry(key: string, hex: string): string[] {
  const [red, green, blue] = channels(hex).map((value) => `<real>${Number((value / 255).toFixed(6))}</real>`)
  return [
    `  <key>${key} Color</key>`,
    '  <dict>',
    // Without it, iTerm2 reads the numbers as calibrated RGB and shows another color.
    '    <key>Color Space</key><string>sRGB</string>',
    `    <key>Red Component</key>${red}`,
    `    <key>Green Component</key>${green}`,
    `    <key>Blue Component</key>${blue}`,
    '    <key>Alpha Component</key><real>1</real>',
    '  </dict>',
  ]
}

const write: WriteOne = (about, { page, cursor, selection, bar, ansi }) => {
  const named = {
    Foreground: page.fg,
    Background: page.bg,
    Bold: page.fg,
    Link: bar.normal.bg,
    Cursor: cursor.bg,
    'Cursor Text': cursor.fg,
    Selection: selection.bg,
    'Selected Text': selection.fg,
  }
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">',
    // Two hyphens in a row are all that an XML comment cannot hold.
    ...credits(about).map((line) => `<!-- ${line.replace(/-(?=-)/g, '- ')} -->`),
    '<plist version="1.0">',
    '<dict>',
    ...Object.entries(named).flatMap(([key, { hex }]) => entry(key, hex)),
    ...ansi.flatMap((hex, i) => entry(`Ansi ${i}`, hex)),
    '</dict>',
    '</plist>',
  ]
  return { path: `extras/iterm2/${about.name}.itermcolors`, text: joined(lines) }
}

export const iterm2: Port = { write: perBackground(write), aliases: ['iterm'] }
