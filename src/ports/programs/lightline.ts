import { header, joined } from '../formats/text.js'
import { autoloadName, colorsFunction } from '../formats/vim-colors.js'
import type { Port, WriteAll } from '../port.js'
import { MODES } from '../types.js'

function follower(name: string, palette: string): string[] {
  return [
    '',
    '" lightline reads the palette once and keeps it, so it is changed in place.',
    'let s:background = &background',
    'function! s:Follow() abort',
    '  if s:background !=# &background',
    '    let s:background = &background',
    `    call extend(${palette}, s:Palette())`,
    "    if exists('*lightline#highlight')",
    '      silent! call lightline#highlight()',
    '    endif',
    '  endif',
    'endfunction',
    '',
    `augroup lightline_colorscheme_${name}`,
    '  autocmd!',
    '  autocmd VimEnter,ColorScheme * call s:Follow()',
    "  if exists('##OptionSet')",
    '    autocmd OptionSet background call s:Follow()',
    '  endif',
    'augroup END',
  ]
}

const write: WriteAll = (about, variants) => {
  const name = autoloadName(about.name)
  const palette = `g:lightline#colorscheme#${name}#palette`
  const lines = [
    ...header(about, '"'),
    ...colorsFunction(variants, [...MODES, 'side', 'middle', 'inactive', 'warning', 'error']),
    '',
    'function! s:Palette() abort',
    '  let c = s:Colors()',
    '  let palette = {}',
    `  for mode in [${MODES.map((mode) => `'${mode}'`).join(', ')}]`,
    "    let palette[mode] = {'left': [c[mode] + ['bold'], c.side], 'middle': [c.middle], 'right': [c[mode], c.side]}",
    '  endfor',
    '  let palette.normal.warning = [c.warning]',
    '  let palette.normal.error = [c.error]',
    "  let palette.inactive = {'left': [c.inactive], 'middle': [c.inactive], 'right': [c.inactive]}",
    "  let palette.tabline = {'left': [c.side], 'tabsel': [c.normal], 'middle': [c.middle], 'right': [c.side]}",
    '  return palette',
    'endfunction',
    '',
    `let ${palette} = s:Palette()`,
    ...(variants.length > 1 ? follower(name, palette) : []),
  ]
  return { path: `autoload/lightline/colorscheme/${name}.vim`, text: joined(lines) }
}

export const lightline: Port = { write, aliases: ['lightline.vim'] }
