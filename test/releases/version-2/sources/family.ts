import { colorscheme, theme, type Palette } from 'vimcolorscheme'

const flavor = (name: string, background: 'dark' | 'light', palette: Palette) =>
  colorscheme(name, { background, family: 'tide', setup: true, help: 'High and low water.' }, (s) => {
    theme(s, palette, { plugins: [] })
  })

export default [
  flavor('tide-high', 'dark', { bg: '#101c28', fg: '#d0dce8', red: '#f09090' }),
  flavor('tide-low', 'light', { bg: '#f6f2e8', fg: '#28303a', red: '#a82828' }),
]
