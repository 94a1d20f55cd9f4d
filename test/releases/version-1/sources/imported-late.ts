// Imported from late.vim.
import { color, colorscheme } from 'vimcolorscheme'

const c = {
  text: color('#101010', { 256: 'Black' }),
  page: color('#f0f0e0', { 256: 'White' }),
  comment: '#005f87',
  cursorColumnBg: '#666666',
  yellow: '#ffff00',
  selection: '#a9a9a9',
  black: '#000000',
  matchParenBg: '#008b8b',
  cyan: '#00ffff',
  colorColumnBg: '#8b0000',
  statusLineTermBg: '#90ee90',
  toolbarButtonBg: '#d3d3d3',
  toolbarLineBg: '#7f7f7f',
  menu: '#ff00ff',
  pmenuThumbBg: '#ffffff',
  green: '#00ff00',
  diffAddBg: '#00008b',
  diffChangeBg: '#8b008b',
  red: '#ffa0a0',
  lightCyan: '#40ffff',
  lightYellow: '#ffff60',
  magenta: '#ff80ff',
  lightGreen: '#60ff60',
  orange: '#ffa500',
  blue: '#80a0ff',
}

export default colorscheme(
  'late',
  {
    background: 'both',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
  },
  (s) => {
    // The original's look depends on the 'background' that it finds, and this code keeps it so.
    // For one look everywhere, remove it and name that background in the settings.
    s.raw(`if has('gui_running') || &termguicolors
  unlet g:colors_name
  set background=light
  highlight clear
  let g:colors_name = 'late'
endif`)

    // Editor
    s.highlight('Normal', { fg: c.text, bg: c.page })

    // Syntax
    s.highlight('Comment', { fg: c.comment })

    if (s.background === 'dark') {
      s.highlight('CursorColumn', { guibg: c.cursorColumnBg })
      s.highlight('CursorLine', { guibg: c.cursorColumnBg })
      s.highlight('CursorLineNr', { guifg: c.yellow })
      s.highlight('Visual', { guibg: c.selection })
      s.highlight('Search', { guifg: c.black })
      s.highlight('MatchParen', { guibg: c.matchParenBg })
      s.highlight('LineNr', { guifg: c.yellow })
      s.highlight('SignColumn', { guifg: c.cyan })
      s.highlight('FoldColumn', { guifg: c.cyan })
      s.highlight('Folded', { guifg: c.cyan, guibg: c.selection })
      s.highlight('ColorColumn', { guibg: c.colorColumnBg })
      s.highlight('SpecialKey', { guifg: c.cyan })
      s.highlight('StatusLineTerm', { guibg: c.statusLineTermBg })
      s.highlight('StatusLineTermNC', { guibg: c.statusLineTermBg })
      s.highlight('TabLine', { guibg: c.selection })
      s.highlight('ToolbarButton', { guifg: c.black, guibg: c.toolbarButtonBg })
      s.highlight('ToolbarLine', { guibg: c.toolbarLineBg })
      s.highlight('Pmenu', { guibg: c.menu })
      s.highlight('PmenuSel', { guibg: c.selection })
      s.highlight('PmenuThumb', { guibg: c.pmenuThumbBg })
      s.highlight('Directory', { guifg: c.cyan })
      s.highlight('Question', { guifg: c.green })
      s.highlight('DiffAdd', { guibg: c.diffAddBg })
      s.highlight('DiffChange', { guibg: c.diffChangeBg })
      s.highlight('DiffDelete', { guibg: c.matchParenBg })
      s.highlight('SpellBad', { ctermbg: 'Red' })
      s.highlight('SpellCap', { ctermbg: 'Blue' })
      s.highlight('SpellLocal', { guisp: c.cyan })
      s.highlight('SpellRare', { ctermbg: 'Magenta' })
      s.highlight('Constant', { guifg: c.red })
      s.highlight('Identifier', { guifg: c.lightCyan, cterm: 'bold' })
      s.highlight('Statement', { guifg: c.lightYellow })
      s.highlight('PreProc', { guifg: c.magenta })
      s.highlight('Type', { guifg: c.lightGreen })
      s.highlight('Special', { guifg: c.orange })
      s.highlight('Underlined', { guifg: c.blue })
    }
  },
)
