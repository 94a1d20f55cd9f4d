// Nearly monochrome, in two flavors: weight and slant carry the syntax, and one vermilion marks what matters.
import { colorscheme, theme, type Palette } from 'vimcolorscheme'

function flavor(name: string, background: 'dark' | 'light', palette: Palette, quiet: string) {
  const help = 'Slate is ink on paper, or chalk on a board. Color is kept for strings and for warnings.'
  return colorscheme(name, { background, family: 'slate', setup: true, help, license: 'MIT' }, (s) => {
    theme(s, palette, {
      adjust: false,
      roles: {
        keyword: { fg: 'fg', style: 'bold' },
        function: 'fg',
        type: { fg: 'fg', style: 'italic' },
        string: 'orange',
        constant: quiet,
        property: 'fg',
        preprocessor: { fg: quiet, style: 'bold' },
        special: quiet,
        accent: 'orange',
        title: 'fg',
      },
    })
  })
}

export default [
  flavor('slate-paper', 'light', { bg: '#f4f1ea', fg: '#1f1e1c', comment: '#7a766e', orange: '#a8380f' }, '#55524c'),
  flavor('slate-board', 'dark', { bg: '#1c1d1c', fg: '#e4e2dc', comment: '#85837c', orange: '#f08c5c' }, '#b2b0a8'),
]
