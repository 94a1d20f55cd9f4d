import { color, colorscheme } from 'vimcolorscheme'

const settings = {
  background: 'both',
  environments: ['gui', 256, 16, 8, 0],
  ports: 'all',
  description: 'Overrides, options and pins',
  license: 'MIT',
}

export default colorscheme('overrides', settings, (s) => {
  const dark = s.background === 'dark'
  const white = color('#eeeeee', { 256: 255, 16: 'White', 8: 'Gray' })
  const black = color('#1c1c1c', { 256: 234, 16: 'Black' })
  const red = color('#e0556a', { 256: 168, 16: 'DarkRed' })
  const transparent = s.option('transparent', false, 'Leave the background to the terminal.')
  const comments = s.option('comments', 'italic', 'How comments look.', ['italic', 'bold', 'hidden'])

  s.highlight('Normal', { fg: dark ? white : black, bg: dark ? black : white }).when(transparent, true, { bg: 'none' }, [
    'truecolor',
    256,
  ])
  s.highlight('Cursor', { fg: 'bg', bg: 'fg' })
  s.highlight('SpellBad', { sp: red, style: 'undercurl' }).on([256, 16, 8], { fg: red, style: 'underline' })
  s.highlight('Comment', { fg: red, style: 'italic' })
    .when(comments, 'bold', { style: 'bold' })
    .when(comments, 'hidden', { link: 'NonText' })
  s.highlight('Directory', { fg: 'omit', style: 'underdotted' })
  s.highlight('NormalFloat', { fg: red, blend: 10 })
  s.link('Todo', 'Comment').on(['gui', 'truecolor'], { fg: red, style: 'bold' })
  s.link('@keyword', 'Comment')
  s.link('helpBar', 'NONE')
  s.terminalColors([...Array(8).fill(black), ...Array(8).fill(red)])
  s.file('extras/notes.txt', 'A file of its own.\n')
  s.allow('contrast', 'Comment')
})
