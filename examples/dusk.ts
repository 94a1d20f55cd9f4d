// Cool and soft: an indigo evening, and its morning on warm paper.
import { colorscheme, theme } from 'vimcolorscheme'

const dark = {
  bg: '#1b1d2b',
  fg: '#d5d8e8',
  comment: '#8489a8',
  red: '#f0808f',
  orange: '#f2a67a',
  yellow: '#ead18f',
  green: '#9dd0a0',
  cyan: '#7fcbd6',
  blue: '#8cb0f7',
  purple: '#c7a2ee',
}

const light = {
  bg: '#f9f7f2',
  fg: '#2c2e3f',
  comment: '#6b6e85',
  red: '#b32d4a',
  orange: '#a2480e',
  yellow: '#7d6000',
  green: '#2b6f3d',
  cyan: '#096c7b',
  blue: '#2c5cbb',
  purple: '#7e41b4',
}

export default colorscheme(
  'dusk',
  {
    background: 'both',
    environments: ['gui', 256, 16, 8, 0],
    description: 'An indigo evening, and its morning on warm paper',
    license: 'MIT',
  },
  (s) => {
    const c = theme(s, s.background === 'dark' ? dark : light)
    s.highlight('CursorLineNr', { fg: c.orange, style: 'bold' })
  },
)
