import { colorscheme, theme, type Settings } from 'vimcolorscheme'

const settings: Settings = {
  fullName: 'Flint',
  author: 'A. Writer',
  background: 'dark',
  environments: ['gui', 256, 16, 8, 0],
}

// From a base16 palette. Without adjust: false, a color that is hard to read on bg is changed.
const palette = {
  bg: '#16181c', // base00
  fg: '#d4d8e0', // base05
  surface: '#22252b', // base01
  selection: '#363a44', // base02
  comment: '#767c8a', // base03
  red: '#ee8484', // base08
  orange: '#f0a474', // base09
  yellow: '#e6d084', // base0A
  green: '#9cd09a', // base0B
  cyan: '#84cad2', // base0C
  blue: '#8cb2f0', // base0D
  purple: '#c8a4ea', // base0E
}

// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.
const normal = ['#16181c', '#ee8484', '#9cd09a', '#e6d084', '#8cb2f0', '#c8a4ea', '#84cad2', '#d4d8e0']
const bright = ['#767c8a', '#ee8484', '#9cd09a', '#e6d084', '#8cb2f0', '#c8a4ea', '#84cad2', '#f6f7fa']

export default colorscheme('flint', settings, (s) => {
  theme(s, palette, { adjust: false })
  s.terminalColors([...normal, ...bright])
})
