import { xtermHex } from '../../color/xterm.js'
import type { Swatch } from '../../model/model.js'
import type { View } from '../view.js'
import { chip, element } from './dom.js'
import type { Seen } from './pane.js'

function card({ hex, name, xterm, ansi, unused }: Swatch, seen: Seen): HTMLElement {
  const fallback = xterm !== undefined && xterm >= 16 && chip('fallback', seen(xtermHex(xterm)))
  const notes = [xterm, ansi, unused ? 'unused' : undefined].filter((note) => note !== undefined)
  return element(
    'li',
    {},
    element('div', { class: 'paints' }, chip('own', seen(hex)), fallback),
    name !== undefined && element('b', {}, name),
    element('code', {}, hex),
    element('small', {}, notes.join(' · ')),
  )
}

export function palette({ model, resolved }: View, seen: Seen): HTMLElement[] {
  const swatches = model.palette.filter(({ background }) => background === resolved.background)
  const terminal = resolved.terminalColors.map((hex, i) =>
    Object.assign(chip('', seen(hex)), { title: `${i}: ${hex}` }),
  )
  const strip = element(
    'div',
    { class: 'strip', role: 'img', 'aria-label': resolved.terminalColors.join(' ') },
    ...terminal,
  )
  return [
    element('h2', {}, 'Palette', element('small', {}, 'each color beside its stand-in at 256 colors')),
    element('ul', {}, ...swatches.map((swatch) => card(swatch, seen))),
    ...(terminal.length > 0 ? [element('h2', {}, 'Colors of :terminal'), strip] : []),
  ]
}
