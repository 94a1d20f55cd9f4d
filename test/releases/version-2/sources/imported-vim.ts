// Imported from reed.vim.
import { color, colorscheme } from 'vimcolorscheme'

const c = {
  ink: color('#d8d8c0', { 16: 'LightGray' }),
  page: color('#262626', { 16: 'Black' }),
  normalBgHard: '#101010',
  spellBadFg: '#d75f5f',
  normalFloatBg: '#303030',
  comment: color('#8a8a8a', { 16: 'DarkCyan' }),
  moss: color('#87af87', { 16: 'DarkGreen' }),
}

export default colorscheme(
  'reed',
  {
    background: 'dark',
    environments: ['gui', 256, 16, 8, 0],
    approximate: 'nearest',
    derive: false, // a group sets only what it names, as in the original
    fullName: 'reed',
    author: 'A. Writer',
    license: 'MIT',
  },
  (s) => {
    const contrast = s.option('contrast', 'soft', 'Contrast.', ['soft', 'hard'])
    const italic = s.option('italic', false, 'Italic.')

    // Editor
    s.highlight('Normal', { fg: c.ink, bg: c.page }).when(contrast, 'hard', { guibg: c.normalBgHard })
    s.highlight('SpellBad', { guisp: c.spellBadFg, cterm: 'underline', term: 'underline' })
    s.only('nvim', () => {
      s.highlight('NormalFloat', { bg: c.normalFloatBg })
    })

    // Syntax
    s.highlight('Comment', { fg: c.comment }).when(italic, true, { gui: 'italic', cterm: 'italic' })
    s.highlight('String', { fg: c.moss })
    s.link('Number', 'String')

    // Other languages and plugins
    s.link('pythonBuiltin', 'String')

    // The colors of :terminal
    s.only('vim', () => {
      s.terminalColors([
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
        c.ink,
        c.moss,
      ])
    })
  },
)
