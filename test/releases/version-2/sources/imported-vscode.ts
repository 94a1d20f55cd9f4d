import { colorscheme, theme, type Settings } from 'vimcolorscheme'

const settings: Settings = {
  fullName: 'Fern',
  background: 'dark',
  environments: ['gui', 256, 16, 8, 0],
}

// From a VS Code theme. Without adjust: false, a color that is hard to read on bg is changed.
const palette = {
  bg: '#17201b',
  fg: '#d3e0d6',
  surface: '#202c25',
  selection: '#334d3e',
  comment: '#7c9484',
  red: '#e88a80',
  orange: '#f0b070',
  yellow: '#e8d888',
  green: '#a8d890',
  cyan: '#70d8d0',
  blue: '#88c0f0',
  purple: '#d0a0e8',
}

// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.
const normal = ['#202c25', '#e88a80', '#a8d890', '#e8d888', '#88c0f0', '#d0a0e8', '#70d8d0', '#abbdb0']
const bright = ['#7c9484', '#fd9d92', '#bbeca3', '#fcec9b', '#a0d3ff', '#e4b3fc', '#84ece4', '#d3e0d6']

export default colorscheme('fern', settings, (s) => {
  const c = theme(s, palette, {
    adjust: false,
    roles: {
      keyword: 'purple',
      function: 'blue',
      type: 'yellow',
      string: 'green',
      constant: 'fg',
      number: 'orange',
      variable: 'fg',
      parameter: 'fg',
      property: 'fg',
      operator: 'purple',
      punctuation: 'fg',
      preprocessor: 'purple',
      special: 'green',
      title: 'orange',
    },
  })
  s.terminalColors([...normal, ...bright])

  // What the original tells apart within a role
  for (const group of ['Keyword', 'StorageClass']) s.change(group, { fg: c.red, style: 'bold' })
  s.change('Macro', { fg: c.blue })
  for (const group of ['Tag', '@function.builtin', '@type.builtin', '@module', '@variable.builtin', '@markup.list'])
    s.change(group, { fg: c.fg })
  s.change('@markup.strikethrough', { style: 'none' })
  for (const group of ['diffFile', 'diffLine']) s.highlight(group, { fg: c.fg })
  for (const group of ['@keyword.return', '@keyword.coroutine', '@keyword.operator']) s.link(group, 'Statement')
  s.change('@attribute', { fg: c.cyan })

  // Single languages
  for (const group of ['@keyword.go', 'goDeclaration', '@keyword.function.rust', 'rustKeyword', '@keyword.function.go'])
    s.highlight(group, { fg: c.purple })
  for (const group of ['@function.python', 'pythonFunction']) s.highlight(group, { fg: c.cyan })

  // Around the text
  s.change('LineNr', { fg: '#66806f' })
  s.change('StatusLine', { bg: '#2a3a30' })

  // Vim's syntax files take these for other kinds of token
  for (const group of ['typescriptVariable', 'javaScriptFunction']) s.link(group, 'Keyword')
  for (const group of ['typescriptImport', 'typescriptExport']) s.link(group, 'Include')
  for (const group of ['typescriptBraces', 'javaScriptBraces']) s.link(group, 'Delimiter')
})
