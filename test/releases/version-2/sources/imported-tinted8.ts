import { colorscheme, theme, type Settings } from 'vimcolorscheme'

const settings: Settings = {
  fullName: 'Clay',
  author: 'A. Writer',
  background: 'dark',
  environments: ['gui', 256, 16, 8, 0],
}

// From a tinted8 theme. Without adjust: false, a color that is hard to read on bg is changed.
const palette = {
  bg: '#1e1a18',
  fg: '#e6ded6',
  comment: '#908478',
  red: '#e07868',
  orange: '#dcae70',
  yellow: '#dcc070',
  green: '#98c078',
  cyan: '#78c4bc',
  blue: '#80a8e0',
  purple: '#d090c8',
}
const brightOrange = '#f0a060'
const softRed = '#eaa59b'

// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.
const normal = ['#1e1a18', '#e07868', '#98c078', '#dcc070', '#80a8e0', '#d090c8', '#78c4bc', '#e6ded6']
const bright = ['#413733', '#eaa59b', '#b8d3a2', '#e8d6a1', '#b1caec', '#e2bbdd', '#a3d7d1', '#fdfdfc']

export default colorscheme('clay', settings, (s) => {
  const c = theme(s, palette, {
    adjust: false,
    roles: {
      keyword: 'purple',
      function: brightOrange,
      type: 'cyan',
      string: 'green',
      constant: 'orange',
      number: 'orange',
      variable: 'fg',
      parameter: '#a3d7d1',
      property: 'fg',
      operator: 'purple',
      punctuation: 'fg',
      preprocessor: 'purple',
      special: 'orange',
      comment: { fg: 'comment', style: 'none' },
      title: { fg: 'cyan', style: 'none' },
    },
  })
  s.terminalColors([...normal, ...bright])

  // What the original tells apart within a role
  s.change('Macro', { fg: brightOrange })
  for (const group of ['Tag', '@markup.list']) s.change(group, { fg: c.fg })
  s.change('Added', { fg: '#b8d3a2' })
  s.change('Changed', { fg: '#e8d6a1' })
  s.change('Removed', { fg: softRed })
  s.change('@string.regexp', { fg: c.red })
  s.change('@function.builtin', { fg: '#b1caec' })
  s.change('@type.builtin', { fg: c.blue })
  s.change('@module', { fg: c.yellow })
  s.change('@tag.attribute', { fg: c.purple })
  for (const group of ['@markup.strong', '@markup.italic', '@markup.link.url', '@markup.quote', '@markup.raw'])
    s.change(group, { fg: c.orange })
  s.change('@markup.strikethrough', { fg: c.orange, style: 'none' })
  s.change('@markup.link.label', { fg: c.green })
  for (const group of ['diffFile', 'diffLine']) s.highlight(group, { fg: '#d0bfae' })
  s.change('Error', { fg: softRed, bg: 'none' })

  // Vim's syntax files take these for other kinds of token
  for (const group of ['typescriptVariable', 'javaScriptFunction']) s.link(group, 'Keyword')
  for (const group of ['typescriptImport', 'typescriptExport']) s.link(group, 'Include')
  for (const group of ['typescriptBraces', 'javaScriptBraces']) s.link(group, 'Delimiter')
})
