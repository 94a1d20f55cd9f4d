import { header, joined } from '../formats/text.js'
import { autoloadName, colorsFunction } from '../formats/vim-colors.js'
import type { Port, WriteAll } from '../port.js'
import { MODES } from '../types.js'

const write: WriteAll = (about, variants) => {
  // By itself, airline looks for a theme with the scheme's name in lower case.
  const name = autoloadName(about.name).toLowerCase()
  const theme = `airline#themes#${name}`
  const lines = [
    ...header(about, '"'),
    ...colorsFunction(variants, [...MODES, 'side', 'middle', 'alert', 'inactive', 'warning', 'error']),
    '',
    '" airline calls this whenever a color scheme loads.',
    `function! ${theme}#refresh() abort`,
    '  let c = s:Colors()',
    '  let palette = {}',
    ...MODES.map((mode) => {
      const key = mode === 'command' ? 'commandline' : mode
      return `  let palette.${key} = airline#themes#generate_color_map(c.${mode}, c.side, c.middle)`
    }),
    '  let palette.inactive = airline#themes#generate_color_map(c.inactive, c.inactive, c.inactive)',
    '  for sections in values(palette)',
    '    let sections.airline_warning = c.warning',
    '    let sections.airline_error = c.error',
    '    let sections.airline_term = sections.airline_c',
    '  endfor',
    "  let palette.accents = {'red': [c.alert[0], '', c.alert[2], '']}",
    `  let g:${theme}#palette = palette`,
    'endfunction',
    '',
    `call ${theme}#refresh()`,
  ]
  return { path: `autoload/airline/themes/${name}.vim`, text: joined(lines) }
}

export const airline: Port = { write, aliases: ['vim-airline'] }
