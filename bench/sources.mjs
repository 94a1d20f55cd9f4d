// Seeded sources of any size.

const BUILT_IN =
  'Comment Constant String Identifier Function Statement PreProc Type Special Visual Search Pmenu PmenuSel'.split(' ')

function colorsOf(count) {
  let state = 12345
  return Array.from(
    { length: count },
    () => `#${((state = (state * 48271) % 2147483647) & 0xffffff).toString(16).padStart(6, '0')}`,
  )
}

const groupName = (i) => BUILT_IN[i] ?? `plugin${i}`

/** Every fourth group has a background, and every fifth a style. None is a link, which would be cheaper. */
export function typeScript(groups, colors, environments = "['gui', 256]") {
  const lines = Array.from({ length: groups - 1 }, (_, i) => {
    const extras = `${i % 4 === 3 ? `, bg: c[${(i * 7) % colors}]` : ''}${i % 5 === 0 ? ", style: 'bold'" : ''}`
    return `  s.highlight('${groupName(i)}', { fg: c[${i % colors}]${extras} })`
  })
  return `import { color, colorscheme } from 'vimcolorscheme'
const c = ${JSON.stringify(colorsOf(colors))}.map((hex: string) => color(hex))
export default colorscheme('sized', { background: 'dark', environments: ${environments} }, (s) => {
  s.highlight('Normal', { fg: '#d5d8e8', bg: '#1b1d2b' })
${lines.join('\n')}
})
`
}

export function template(name, groups, colors) {
  return [
    `Full name: ${name}\nShort name: ${name}\nEnvironments: gui 256 16 8 0\nBackground: dark`,
    ...colorsOf(colors).map((hex, i) => `Color: c${i} ${hex} ${16 + (i % 240)} ${i % 8}`),
    'Normal c0 c1',
    ...Array.from(
      { length: groups - 1 },
      (_, i) => `${groupName(i)} c${i % colors} none${i % 5 ? '' : ' bold\n  /8 c0 none'}`,
    ),
    '',
  ].join('\n')
}

const HEAD = `import { colorscheme, theme } from 'vimcolorscheme'
export default colorscheme('sized', { background: 'both', environments: ['gui', 256, 16, 8, 0] }, (s) => {`

/** So many different pairs of a foreground and a background, out of so many colors. */
export function pairs(count, colors) {
  return `${HEAD}
  const c = ${JSON.stringify(colorsOf(colors))}
  s.highlight('Normal', { fg: '#d5d8e8', bg: '#1b1d2b' })
  for (let i = 0; i < ${count}; i++)
    s.highlight('plugin' + i, { fg: c[i % ${colors}], bg: c[(i + 1 + Math.floor(i / ${colors})) % ${colors}] })
})
`
}

/** A full theme with so many more options, each of which changes one group. */
export function themeWithOptions(count) {
  return `${HEAD}
  const c = theme(s, s.background === 'dark' ? { bg: '#1b1d2b', fg: '#d5d8e8' } : { bg: '#f9f7f2', fg: '#2c2e3f' })
  for (let i = 0; i < ${count}; i++)
    s.highlight('plugin' + i, { fg: c.blue }).when(s.option('o' + i, false, ''), true, { fg: c.red, style: 'bold' })
})
`
}
