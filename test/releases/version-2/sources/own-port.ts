import { colorscheme, type OwnPort } from 'vimcolorscheme'

const swatch: OwnPort = ({ name, metadata }, { background, page, selection, ansi, bar, tokens, look }) => ({
  path: `extras/swatch/${name}.txt`,
  text: `${metadata.description}, ${background}
page ${page.fg.hex} ${page.bg.hex} ${page.bg.xterm}
selection ${selection.fg.hex} ${selection.bg.hex}
bar ${bar.middle.fg.hex} ${bar.middle.bg.hex}
keyword ${tokens.keyword.fg.hex} ${tokens.keyword.styles}
title ${look('NoSuchGroup', 'Title').fg?.hex}
ansi ${ansi.join(' ')}
`,
})

export default colorscheme('buoy', { background: 'both', description: 'A port of its own', ports: ['kitty', swatch] }, (s) => {
  const [fg, bg, red] = s.background === 'dark' ? ['#eeeeee', '#1b1d2b', '#ff8787'] : ['#1b1d2b', '#eeeeee', '#af0000']
  s.highlight('Normal', { fg, bg })
  s.highlight('Visual', { fg: bg, bg: red })
  s.highlight('StatusLine', { fg: bg, bg: fg })
  s.highlight('Statement', { fg: red, style: 'bold' })
  s.link('Title', 'Statement')
  s.terminalColors([bg, ...Array(6).fill(red), fg, bg, ...Array(6).fill(red), fg])
})
