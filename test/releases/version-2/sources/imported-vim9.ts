// Imported from sedge.vim.
import { colorscheme } from 'vimcolorscheme'

const dark = {
  text: '#e4e4e4',
  page: '#1c1c1c',
  cursorColumnBg: '#666666',
  visualFg: '#d3d3d3',
  selection: '#575757',
  comment: '#0000ff',
  lightGray: '#d3d3d3',
  gray: '#a9a9a9',
  signColumnBg: '#bebebe',
  black: '#000000',
  yellow: '#ffff00',
  white: '#ffffff',
  red: '#ff0000',
  cyan: '#00ffff',
  green: '#32cd32',
  changedBlue: '#1e90ff',
  matchParenBg: '#008b8b',
  colorColumnBg: '#8b0000',
  statusLineTermBg: '#90ee90',
  menu: '#ff00ff',
  brightGreen: '#2e8b57',
  lightGreen: '#00ff00',
  diffAddBg: '#00008b',
  diffChangeBg: '#8b008b',
  orange: '#ffaf5f',
  brightBlue: '#80a0ff',
  lightRed: '#ffa0a0',
  lightCyan: '#40ffff',
  brightMagenta: '#ff80ff',
  brightOrange: '#ffa500',
}

const light = {
  text: '#1c1c1c',
  page: '#ffffd7',
  cursorColumnBg: '#e5e5e5',
  visualFg: '#000000',
  selection: '#d3d3d3',
  comment: '#0000ff',
  lightGray: '#d3d3d3',
  gray: '#a9a9a9',
  signColumnBg: '#bebebe',
  black: '#000000',
  yellow: '#ffff00',
  white: '#ffffff',
  red: '#ff0000',
  cyan: '#008b8b',
  green: '#2e8b57',
  changedBlue: '#1e90ff',
  darkRed: '#a52a2a',
  otherMatchParenBg: '#00ffff',
  blue: '#00008b',
  otherColorColumnBg: '#ff8b8b',
  statusLineTermNCBg: '#006400',
  pmenuBg: '#ff8bff',
  magenta: '#ff00ff',
  otherDiffAddBg: '#add8e6',
  diffDeleteBg: '#e0ffff',
  brown: '#af5f00',
  darkPurple: '#6a0dad',
  purple: '#6a5acd',
}

export default colorscheme(
  'sedge',
  {
    background: 'both',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
  },
  (s) => {
    const c = s.background === 'dark' ? dark : light

    // Editor
    s.highlight('Normal', { fg: c.text, bg: c.page })
    s.highlight('Cursor', { guifg: c.page, guibg: c.text })
    s.only('nvim', () => {
      s.link('NormalFloat', 'Pmenu')
      s.highlight('CursorLine', { style: 'underline', guibg: c.cursorColumnBg }).on('gui', { gui: 'none' })
      s.highlight('Visual', { guifg: c.visualFg, guibg: c.selection, ctermfg: 'Black', ctermbg: 'Gray' })
      s.highlight('VisualNOS', { style: 'none' })
      s.highlight('IncSearch', { style: 'reverse' })
      s.link('CurSearch', 'Search')
      s.highlight('LineNrAbove', { style: 'none' })
      s.highlight('LineNrBelow', { style: 'none' })
      s.highlight('NonText', { style: 'none', guifg: c.comment, ctermfg: 'Blue' }).on('gui', { gui: 'bold' })
      s.link('Whitespace', 'SpecialKey')
      s.highlight('Conceal', { guifg: c.lightGray, guibg: c.gray, ctermfg: 'LightGray', ctermbg: 'DarkGray' })
      s.highlight('StatusLine', { fg: 'none', bg: 'none', style: ['bold', 'reverse'] })
      s.highlight('StatusLineNC', { fg: 'none', bg: 'none', style: 'reverse' })
      s.highlight('VertSplit', { style: 'reverse' })
      s.link('WinBar', 'StatusLine')
      s.link('WinBarNC', 'StatusLineNC')
      s.link('WinSeparator', 'VertSplit')
      s.highlight('TabLineFill', { style: 'reverse' })
      s.highlight('TabLineSel', { style: 'bold' })
      s.link('PmenuMatch', 'Pmenu')
      s.link('PmenuMatchSel', 'PmenuSel')
      s.highlight('PmenuSbar', { guibg: c.signColumnBg, ctermbg: 'Gray' })
      s.highlight('PmenuShadow', { guifg: c.gray, guibg: c.black, ctermfg: 'DarkGray', ctermbg: 'Black' })
      s.highlight('WildMenu', { guifg: c.black, guibg: c.yellow, ctermfg: 'Black', ctermbg: 'Yellow' })
      s.highlight('ModeMsg', { fg: 'none', style: 'bold' })
      s.highlight('ErrorMsg', { guifg: c.white, guibg: c.red, ctermfg: 'White', ctermbg: 'DarkRed' })
      s.link('QuickFixLine', 'Search')
      s.highlight('DiffText', { style: 'bold', guifg: 'none', guibg: c.red, ctermfg: 'Black', ctermbg: 'Red' })
      s.highlight('SpellLocal', { sp: c.cyan, style: 'none', ctermbg: 'Cyan' }).on('gui', { gui: 'undercurl' })
    })
    if (s.background === 'dark') {
      s.only('nvim', () => {
        s.highlight('CursorColumn', { guibg: dark.cursorColumnBg, ctermbg: 'DarkGray' })
        s.highlight('CursorLineNr', { style: 'underline', guifg: dark.yellow, ctermfg: 'Yellow' }).on('gui', {
          gui: 'bold',
        })
        s.highlight('Search', { guifg: dark.black, guibg: dark.yellow })
        s.highlight('MatchParen', { style: 'none', guibg: dark.matchParenBg, ctermbg: 'DarkCyan' })
        s.highlight('LineNr', { guifg: dark.yellow, ctermfg: 'Yellow' })
        s.highlight('SignColumn', { guifg: dark.cyan, guibg: dark.signColumnBg, ctermfg: 'Cyan', ctermbg: 'DarkGray' })
        s.highlight('FoldColumn', { guifg: dark.cyan, guibg: dark.signColumnBg, ctermfg: 'Cyan', ctermbg: 'DarkGray' })
        s.highlight('Folded', { guifg: dark.cyan, guibg: dark.gray, ctermfg: 'Cyan', ctermbg: 'DarkGray' })
        s.highlight('ColorColumn', { style: 'none', guibg: dark.colorColumnBg, ctermbg: 'DarkRed' })
        s.highlight('SpecialKey', { guifg: dark.cyan, ctermfg: 'LightBlue' })
        s.highlight('StatusLineTerm', {
          style: 'bold',
          guifg: dark.page,
          guibg: dark.statusLineTermBg,
          ctermfg: 'Black',
          ctermbg: 'LightGreen',
        })
        s.highlight('StatusLineTermNC', {
          guifg: dark.page,
          guibg: dark.statusLineTermBg,
          ctermfg: 'Black',
          ctermbg: 'LightGreen',
        })
        s.highlight('TabLine', { style: 'underline', guibg: dark.gray, ctermfg: 'White', ctermbg: 'DarkGray' })
        s.highlight('Pmenu', { style: 'none', guibg: dark.menu, ctermfg: 'Black', ctermbg: 'Magenta' })
        s.highlight('PmenuSel', {
          style: 'none',
          guifg: 'none',
          guibg: dark.gray,
          ctermfg: 'DarkGray',
          ctermbg: 'Black',
          blend: 'none',
        })
        s.highlight('PmenuThumb', { guibg: dark.white, ctermbg: 'White' })
        s.highlight('Title', { style: 'none', guifg: dark.menu, ctermfg: 'LightMagenta' }).on('gui', { gui: 'bold' })
        s.highlight('Directory', { guifg: dark.cyan, ctermfg: 'LightCyan' })
        s.highlight('MoreMsg', { style: 'none', guifg: dark.brightGreen, ctermfg: 'LightGreen' }).on('gui', {
          gui: 'bold',
        })
        s.highlight('Question', { style: 'none', guifg: dark.lightGreen, ctermfg: 'LightGreen' }).on('gui', {
          gui: 'bold',
        })
        s.highlight('WarningMsg', { guifg: dark.red, ctermfg: 'LightRed' })
        s.highlight('DiffAdd', { fg: 'none', guibg: dark.diffAddBg, ctermbg: 'DarkBlue' })
        s.highlight('DiffChange', { fg: 'none', guibg: dark.diffChangeBg, ctermbg: 'DarkMagenta' })
        s.highlight('DiffDelete', {
          style: 'none',
          guifg: dark.comment,
          guibg: dark.matchParenBg,
          ctermfg: 'Blue',
          ctermbg: 'DarkCyan',
        }).on('gui', { gui: 'bold' })
        s.highlight('SpellBad', { sp: dark.red, style: 'none', ctermbg: 'Red' }).on('gui', { gui: 'undercurl' })
        s.highlight('SpellCap', { sp: dark.comment, style: 'none', ctermbg: 'Blue' }).on('gui', { gui: 'undercurl' })
        s.highlight('SpellRare', { sp: dark.menu, style: 'none', ctermbg: 'Magenta' }).on('gui', { gui: 'undercurl' })
      })
    }
    if (s.background === 'light') {
      s.only('nvim', () => {
        s.highlight('CursorColumn', { guibg: light.cursorColumnBg, ctermbg: 'LightGray' })
        s.highlight('CursorLineNr', { style: 'underline', guifg: light.darkRed, ctermfg: 'Brown' }).on('gui', {
          gui: 'bold',
        })
        s.highlight('Search', { fg: 'none', guibg: light.yellow, ctermbg: 'Yellow' })
        s.highlight('MatchParen', { style: 'none', guibg: light.otherMatchParenBg, ctermbg: 'Cyan' })
        s.highlight('LineNr', { guifg: light.darkRed, ctermfg: 'Brown' })
        s.highlight('SignColumn', {
          guifg: light.blue,
          guibg: light.signColumnBg,
          ctermfg: 'DarkBlue',
          ctermbg: 'Gray',
        })
        s.highlight('FoldColumn', {
          guifg: light.blue,
          guibg: light.signColumnBg,
          ctermfg: 'DarkBlue',
          ctermbg: 'Gray',
        })
        s.highlight('Folded', { guifg: light.blue, guibg: light.selection, ctermfg: 'DarkBlue', ctermbg: 'Gray' })
        s.highlight('ColorColumn', { style: 'none', guibg: light.otherColorColumnBg, ctermbg: 'LightRed' })
        s.highlight('SpecialKey', { guifg: light.comment, ctermfg: 'DarkBlue' })
        s.highlight('StatusLineTerm', {
          style: 'bold',
          guifg: light.page,
          guibg: light.statusLineTermNCBg,
          ctermfg: 'White',
          ctermbg: 'DarkGreen',
        })
        s.highlight('StatusLineTermNC', {
          guifg: light.page,
          guibg: light.statusLineTermNCBg,
          ctermfg: 'White',
          ctermbg: 'DarkGreen',
        })
        s.highlight('TabLine', { style: 'underline', guibg: light.selection, ctermfg: 'Black', ctermbg: 'LightGray' })
        s.highlight('Pmenu', { style: 'none', guibg: light.pmenuBg, ctermfg: 'Black', ctermbg: 'LightMagenta' })
        s.highlight('PmenuSel', {
          style: 'none',
          guifg: 'none',
          guibg: light.signColumnBg,
          ctermfg: 'Black',
          ctermbg: 'LightGray',
          blend: 'none',
        })
        s.highlight('PmenuThumb', { guibg: light.visualFg, ctermbg: 'Black' })
        s.highlight('Title', { style: 'none', guifg: light.magenta, ctermfg: 'DarkMagenta' }).on('gui', { gui: 'bold' })
        s.highlight('Directory', { guifg: light.comment, ctermfg: 'DarkBlue' })
        s.highlight('MoreMsg', { style: 'none', guifg: light.green, ctermfg: 'DarkGreen' }).on('gui', { gui: 'bold' })
        s.highlight('Question', { style: 'none', guifg: light.green, ctermfg: 'DarkGreen' }).on('gui', { gui: 'bold' })
        s.highlight('WarningMsg', { guifg: light.red, ctermfg: 'DarkRed' })
        s.highlight('DiffAdd', { guifg: 'none', guibg: light.otherDiffAddBg, ctermfg: 'Black', ctermbg: 'LightBlue' })
        s.highlight('DiffChange', { guifg: 'none', guibg: light.pmenuBg, ctermfg: 'Black', ctermbg: 'LightMagenta' })
        s.highlight('DiffDelete', {
          style: 'none',
          guifg: light.comment,
          guibg: light.diffDeleteBg,
          ctermfg: 'Blue',
          ctermbg: 'LightCyan',
        }).on('gui', { gui: 'bold' })
        s.highlight('SpellBad', { sp: light.red, style: 'none', ctermbg: 'LightRed' }).on('gui', { gui: 'undercurl' })
        s.highlight('SpellCap', { sp: light.comment, style: 'none', ctermbg: 'LightBlue' }).on('gui', {
          gui: 'undercurl',
        })
        s.highlight('SpellRare', { sp: light.magenta, style: 'none', ctermbg: 'LightMagenta' }).on('gui', {
          gui: 'undercurl',
        })
      })
    }

    // Syntax
    s.link('Type', 'Statement')
    s.only('nvim', () => {
      s.link('String', 'Constant')
      s.link('Function', 'Identifier')
      s.link('Operator', 'Statement')
      s.link('Delimiter', 'Special')
      s.highlight('Todo', { style: 'none', guifg: c.comment, guibg: c.yellow, ctermfg: 'Black', ctermbg: 'Yellow' })
      s.highlight('Added', { guifg: c.green })
      s.highlight('Changed', { guifg: c.changedBlue, ctermfg: 'Blue' })
    })
    if (s.background === 'dark') {
      s.highlight('Statement', { fg: dark.orange, cterm: 'bold' })
      s.only('nvim', () => {
        s.highlight('Comment', { guifg: dark.brightBlue, ctermfg: 'Cyan' })
        s.highlight('Constant', { guifg: dark.lightRed, ctermfg: 'Magenta' })
        s.highlight('Identifier', { style: 'bold', guifg: dark.lightCyan, ctermfg: 'Cyan' }).on('gui', { gui: 'none' })
        s.highlight('PreProc', { guifg: dark.brightMagenta, ctermfg: 'LightBlue' })
        s.highlight('Special', { guifg: dark.brightOrange, ctermfg: 'LightRed' })
        s.highlight('Underlined', { guifg: dark.brightBlue, ctermfg: 'LightBlue' })
        s.highlight('Ignore', { guifg: dark.page, ctermfg: 'Black' })
        s.highlight('Error', { guifg: dark.white, guibg: dark.red, ctermfg: 'White' })
        s.highlight('Removed', { guifg: dark.red })
      })
    }
    if (s.background === 'light') {
      s.highlight('Statement', { fg: light.brown, style: 'none' })
      s.only('nvim', () => {
        s.highlight('Comment', { guifg: light.comment, ctermfg: 'DarkBlue' })
        s.highlight('Constant', { guifg: light.magenta, ctermfg: 'DarkRed' })
        s.highlight('Identifier', { guifg: light.cyan, ctermfg: 'DarkCyan' })
        s.highlight('PreProc', { guifg: light.darkPurple, ctermfg: 'DarkMagenta' })
        s.highlight('Special', { guifg: light.purple, ctermfg: 'DarkMagenta' })
        s.highlight('Underlined', { guifg: light.purple, ctermfg: 'DarkMagenta' })
        s.highlight('Ignore', { guifg: light.page, ctermfg: 'White' })
        s.highlight('Error', { guifg: light.white, guibg: light.red, ctermbg: 'Red' })
        s.highlight('Removed', { guifg: light.red, ctermfg: 'Red' })
      })
    }

    // Tree-sitter
    s.link('@variable', 'Identifier')
  },
)
