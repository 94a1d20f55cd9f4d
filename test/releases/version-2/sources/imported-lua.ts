// Imported from rush.lua.
import { colorscheme } from 'vimcolorscheme'

const c = {
  mist: '#c8d0f0',
  night: '#14182a',
  normalFloatBg: '#20263e',
  menu: '#2c2e33',
  selection: '#4f5258',
  lightGray: '#eef1f8',
  searchBg: '#6b5300',
  black: '#07080d',
  yellow: '#fce094',
  comment: '#9b9ea4',
  gray: '#e0e2ea',
  statusLineNCGray: '#c4c6cd',
  cyan: '#8cf8f7',
  green: '#b3f6c0',
  red: '#ffc0b9',
  diffAddBg: '#005523',
  diffTextBg: '#007373',
  sky: '#7cc0f4',
  blue: '#a6dbff',
  errorBg: '#590008',
  rose: '#f08ca8',
}

export default colorscheme(
  'rush',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
  },
  (s) => {
    // Editor
    s.highlight('Normal', { fg: c.mist, bg: c.night })
    s.highlight('NormalFloat', { bg: c.normalFloatBg, blend: 10 })
    s.only('vim', () => {
      s.highlight('Cursor', { fg: c.night, bg: c.mist })
      s.highlight('CursorColumn', { bg: c.menu })
      s.highlight('CursorLine', { bg: c.menu })
      s.highlight('CursorLineNr', { style: 'bold' })
      s.highlight('lCursor', { fg: c.night, bg: c.mist })
      s.highlight('Visual', { bg: c.selection })
      s.link('VisualNOS', 'Visual')
      s.highlight('Search', { fg: c.lightGray, bg: c.searchBg })
      s.link('IncSearch', 'CurSearch')
      s.highlight('CurSearch', { fg: c.black, bg: c.yellow })
      s.highlight('MatchParen', { bg: c.selection, style: 'bold' })
      s.highlight('LineNr', { fg: c.selection })
      s.link('LineNrAbove', 'LineNr')
      s.link('LineNrBelow', 'LineNr')
      s.highlight('SignColumn', { fg: c.selection })
      s.link('FoldColumn', 'SignColumn')
      s.highlight('Folded', { fg: c.comment, bg: c.black })
      s.highlight('ColorColumn', { bg: c.selection })
      s.highlight('NonText', { fg: c.selection })
      s.link('SpecialKey', 'Special')
      s.highlight('Conceal', { fg: c.selection })
      s.highlight('StatusLine', { fg: c.gray, bg: c.selection })
      s.highlight('StatusLineNC', { fg: c.statusLineNCGray, bg: c.menu })
      s.link('StatusLineTerm', 'StatusLine')
      s.link('StatusLineTermNC', 'StatusLineNC')
      s.link('VertSplit', 'WinSeparator')
      s.link('WinSeparator', 'Normal')
      s.link('TabLine', 'StatusLineNC')
      s.link('TabLineFill', 'TabLine')
      s.link('ToolbarButton', 'TabLineSel')
      s.link('ToolbarLine', 'TabLineFill')
      s.highlight('Pmenu', { bg: c.menu })
      s.highlight('PmenuMatch', { style: 'bold' })
      s.highlight('PmenuMatchSel', { style: 'bold' })
      s.link('PmenuSbar', 'Pmenu')
      s.highlight('PmenuSel', { style: 'reverse' })
      s.link('PmenuShadow', 'FloatShadow')
      s.highlight('PmenuThumb', { bg: c.selection })
      s.link('WildMenu', 'PmenuSel')
      s.highlight('Title', { fg: c.gray, style: 'bold' })
      s.highlight('Directory', { fg: c.cyan })
      s.highlight('ModeMsg', { fg: c.green })
      s.highlight('MoreMsg', { fg: c.cyan })
      s.highlight('Question', { fg: c.cyan })
      s.highlight('WarningMsg', { fg: c.yellow })
      s.highlight('ErrorMsg', { fg: c.red })
      s.highlight('QuickFixLine', { fg: c.cyan })
      s.highlight('DiffAdd', { fg: c.lightGray, bg: c.diffAddBg })
      s.highlight('DiffChange', { fg: c.lightGray, bg: c.selection })
      s.highlight('DiffDelete', { fg: c.red, style: 'bold' })
      s.highlight('DiffText', { fg: c.lightGray, bg: c.diffTextBg })
      s.highlight('SpellBad', { sp: c.red, style: 'undercurl' })
      s.highlight('SpellCap', { sp: c.yellow, style: 'undercurl' })
      s.highlight('SpellLocal', { sp: c.green, style: 'undercurl' })
      s.highlight('SpellRare', { sp: c.cyan, style: 'undercurl' })
      s.highlight('FloatShadow', { bg: c.selection })
    })

    // Syntax
    s.highlight('Function', { fg: c.sky, style: 'bold' })
    s.only('vim', () => {
      s.highlight('Comment', { fg: c.comment })
      s.highlight('Constant', { fg: c.gray })
      s.highlight('String', { fg: c.green })
      s.highlight('Identifier', { fg: c.blue })
      s.highlight('Statement', { fg: c.gray, style: 'bold' })
      s.highlight('Operator', { fg: c.gray })
      s.highlight('PreProc', { fg: c.gray })
      s.highlight('Type', { fg: c.gray })
      s.highlight('Special', { fg: c.cyan })
      s.highlight('Delimiter', { fg: c.gray })
      s.highlight('Underlined', { style: 'underline' })
      s.link('Ignore', 'Normal')
      s.highlight('Error', { fg: c.lightGray, bg: c.errorBg })
      s.highlight('Todo', { fg: c.gray, style: 'bold' })
      s.highlight('Added', { fg: c.green })
      s.highlight('Changed', { fg: c.cyan })
      s.highlight('Removed', { fg: c.red })
    })

    // Diagnostics and LSP
    s.highlight('DiagnosticUnderlineError', { sp: c.rose, style: 'undercurl' })

    // Tree-sitter
    s.highlight('@variable.builtin', { fg: c.rose, style: 'italic' })

    // Semantic tokens
    s.link('@lsp.type.method', 'Function')

    // Other languages and plugins
    s.highlight('GitSignsAdd', { fg: c.sky })

    // The colors of :terminal
    s.terminalColors([
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
      c.sky,
      c.rose,
    ])
  },
)
