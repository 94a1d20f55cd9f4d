import { colorscheme, theme, type Settings } from 'vimcolorscheme'

const settings: Settings = {
  fullName: 'Slate Sixteen',
  background: 'dark',
  environments: ['gui', 256, 16, 8, 0],
}

// From a base16 palette. A color that cannot be read on bg is adjusted until it can.
const palette = {
  bg: '#1b1d2b', // base00
  fg: '#d5d8e8', // base05
  surface: '#26293a', // base01
  selection: '#363a52', // base02
  comment: '#747997', // base03
  red: '#f0808f', // base08
  orange: '#f2a67a', // base09
  yellow: '#ead18f', // base0A
  green: '#9dd0a0', // base0B
  cyan: '#7fcbd6', // base0C
  blue: '#8cb0f7', // base0D
  purple: '#c7a2ee', // base0E
}

// Black, red, green, yellow, blue, magenta, cyan and white, for :terminal.
const normal = ['#1b1d2b', '#f0808f', '#9dd0a0', '#ead18f', '#8cb0f7', '#c7a2ee', '#7fcbd6', '#d5d8e8']
const bright = ['#747997', '#f0808f', '#9dd0a0', '#ead18f', '#8cb0f7', '#c7a2ee', '#7fcbd6', '#f7f8fc']

export default colorscheme('slate-sixteen', settings, (s) => {
  theme(s, palette)
  s.terminalColors([...normal, ...bright])
})
