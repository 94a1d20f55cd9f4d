import { colorscheme, theme, type Settings } from 'vimcolorscheme'

const settings: Settings = {
  fullName: 'Chalk',
  background: 'light',
  environments: ['gui', 256, 16, 8, 0],
}

// From a TextMate theme. Without adjust: false, a color that is hard to read on bg is changed.
const palette = {
  bg: '#fbf7ee',
  fg: '#33302a',
  surface: '#ebe8df',
  selection: '#d8e2f0',
  comment: '#7a7468',
  orange: '#8a5a00',
  green: '#2f7038',
  blue: '#2858a8',
  purple: '#8a3a9a',
}

export default colorscheme('chalk', settings, (s) => {
  const c = theme(s, palette, {
    adjust: false,
    roles: {
      keyword: { fg: 'purple', style: 'bold' },
      function: 'blue',
      type: 'orange',
      string: 'green',
      constant: 'fg',
      number: 'fg',
      variable: 'fg',
      parameter: 'fg',
      property: 'fg',
      operator: 'fg',
      punctuation: 'fg',
      preprocessor: { fg: 'purple', style: 'bold' },
      special: 'green',
    },
  })

  // What the original tells apart within a role
  for (const group of ['Keyword', 'StorageClass', '@variable.builtin']) s.change(group, { fg: c.fg, style: 'none' })
  s.change('Macro', { fg: c.blue, style: 'none' })
  for (const group of ['Tag', '@function.builtin', '@type.builtin', '@module', '@markup.list'])
    s.change(group, { fg: c.fg })
  s.change('@markup.strikethrough', { style: 'none' })
  for (const group of ['diffFile', 'diffLine']) s.highlight(group, { fg: c.fg })
  for (const group of ['@keyword.return', '@keyword.coroutine']) s.link(group, 'Statement')

  // Single languages
  for (const group of [
    '@keyword.rust',
    '@keyword.go',
    'goDeclaration',
    '@keyword.function.rust',
    'rustKeyword',
    '@keyword.function.go',
  ])
    s.highlight(group, { fg: c.purple, style: 'bold' })

  // Around the text
  s.change('Cursor', { bg: '#b03030' })

  // Vim's syntax files take these for other kinds of token
  for (const group of ['typescriptVariable', 'javaScriptFunction']) s.link(group, 'Keyword')
  for (const group of ['typescriptImport', 'typescriptExport']) s.link(group, 'Include')
  for (const group of ['typescriptBraces', 'javaScriptBraces']) s.link(group, 'Delimiter')
})
