// Imported from inlet.colortemplate.
import { color, colorscheme } from 'vimcolorscheme'

const c = {
  text: color('#d8e2e8', { 16: 'LightGray' }),
  page: color('#16222b', { 16: 'Black' }),
  menu: '#22323e',
  selection: color('#35506a', { 16: 'DarkBlue' }),
  yellow: color('#e6c384', { 16: 'Yellow' }),
  comment: color('#7f95a5', { 16: 'DarkGray' }),
  blue: color('#8cb8e8', { 16: 'Blue' }),
  green: color('#a3cfa0', { 16: 'Green' }),
  cyan: color('#84d0cf', { 16: 'Cyan' }),
  purple: color('#c5a8e0', { 16: 'Magenta' }),
  red: color('#ee8f9a', { 16: 'Red' }),
}

export default colorscheme(
  'inlet',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
    fullName: 'Fjord',
    description: 'Cold water under a low sky',
    license: 'MIT',
  },
  (s) => {
    const transparentOption = s.option('transparent', false, 'Transparent.')

    // Editor
    s.highlight('Normal', { fg: c.text, bg: c.page }).when(transparentOption, true, { guibg: 'none', ctermbg: 'none' })
    s.link('CursorColumn', 'CursorLine')
    s.highlight('CursorLine', { bg: c.menu }).on(['truecolor', 256], { cterm: 'none' }).on([16, 8], { ctermbg: 'none' })
    s.highlight('Visual', { fg: 'none', bg: c.selection }).on(8, { ctermbg: 'none', cterm: 'reverse' })
    s.highlight('Search', { fg: c.page, bg: c.yellow })
    s.highlight('LineNr', { fg: c.comment, style: 'none' }).on(8, { ctermfg: 'none' })
    s.link('NonText', 'LineNr')
    s.highlight('StatusLine', { fg: c.text, bg: c.selection, gui: 'bold', cterm: 'bold' })
    s.highlight('StatusLineNC', { fg: c.comment, bg: c.menu, gui: 'none' })
      .on(['truecolor', 256], { cterm: 'none' })
      .on([16, 8], { ctermfg: 'none', ctermbg: 'none' })
    s.highlight('Pmenu', { fg: c.text, bg: c.menu, cterm: 'none', term: 'reverse' })
      .on(16, { ctermbg: 8 })
      .on(8, { ctermfg: 'none', ctermbg: 'none', cterm: 'reverse' })
    s.highlight('PmenuSel', { fg: c.page, bg: c.blue, cterm: 'none', term: 'bold' })

    // Syntax
    s.highlight('Comment', { fg: c.comment, gui: 'italic', cterm: 'italic' }).on(8, { ctermfg: 'none', cterm: 'bold' })
    s.highlight('Constant', { fg: c.yellow, style: 'none' })
    s.highlight('String', { fg: c.green, style: 'none' })
    s.highlight('Identifier', { fg: c.cyan, style: 'none' })
    s.highlight('Function', { fg: c.blue, style: 'none' })
    s.highlight('Statement', { fg: c.purple, style: 'none' })
    s.highlight('PreProc', { fg: c.red, style: 'none' })
    s.highlight('Type', { fg: c.yellow, style: 'bold' })
    s.highlight('Special', { fg: c.cyan, style: 'none' })

    s.terminalColors([
      c.page,
      c.red,
      c.green,
      c.yellow,
      c.blue,
      c.purple,
      c.cyan,
      c.text,
      c.comment,
      c.red,
      c.green,
      c.yellow,
      c.blue,
      c.purple,
      c.cyan,
      c.text,
    ])
  },
)
