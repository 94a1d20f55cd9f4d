import { colorscheme, theme } from 'vimcolorscheme'

export default colorscheme('quay', { background: 'dark', environments: ['gui', 256, 16, 8, 0] }, (s) => {
  const roles = {
    keyword: { fg: 'yellow', style: 'bold' },
    number: '#ff9e9e',
    parameter: { fg: 'cyan', style: 'italic' },
    accent: 'orange',
  } as const
  const c = theme(s, { bg: '#16202a', fg: '#d0dae4', blue: '#7fb4ea' }, { roles, plugins: ['gitsigns', 'telescope'] })

  s.change('Type', { fg: c.blue.lighten(0.05) })
  s.link('@variable.member', 'Identifier')
})
