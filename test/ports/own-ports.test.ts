import { expect, test } from 'vitest'
import { colorscheme, theme, type OwnPort } from 'vimcolorscheme'

const swatch: OwnPort = ({ name }, { page, tokens, look }) => ({
  path: `extras/swatch/${name}.txt`,
  text: [page.bg.hex, tokens.keyword.fg.hex, look('NoSuchGroup', 'Title').fg?.hex].join(' '),
})

const withPorts = (ports, background = 'dark') =>
  colorscheme('dusk', { background, ports }, (s) => {
    s.highlight('Normal', { fg: '#d5d8e8', bg: '#1b1d2b' })
    s.highlight('Statement', { fg: '#ff8787' })
    s.link('Title', 'Statement')
  })

const extras = async (scheme, options?) =>
  (await scheme.files(options)).filter(({ path }) => path.startsWith('extras/'))

test('a function among the ports gets the resolved colors, and its file is built beside ours', async () => {
  expect(await extras(withPorts(['kitty', swatch]))).toEqual([
    { path: 'extras/kitty/dusk.conf', text: expect.stringContaining('#1b1d2b') },
    { path: 'extras/swatch/dusk.txt', text: '#1b1d2b #ff8787 #ff8787' },
  ])
})

test('it runs once for each background', async () => {
  const scheme = colorscheme('dusk', { background: 'both', ports: [swatch] }, (s) => {
    theme(s, s.background === 'dark' ? { bg: '#16202a', fg: '#d0dae4' } : { bg: '#fafafa', fg: '#202020' })
  })
  const files = await extras(scheme)
  expect(files.map(({ path, text }) => `${path} ${text.split(' ')[0]}`)).toEqual([
    'extras/swatch/dusk-dark.txt #16202a',
    'extras/swatch/dusk-light.txt #fafafa',
  ])
})

test('it can be given to files(), for a scheme that does not list it', async () => {
  expect(await extras(withPorts(['kitty']), { ports: [swatch] })).toEqual([
    { path: 'extras/swatch/dusk.txt', text: '#1b1d2b #ff8787 #ff8787' },
  ])
})

test('at the path of one of ours, it replaces that', async () => {
  const mine = () => ({ path: 'extras/kitty/dusk.conf', text: 'mine' })
  expect(await extras(withPorts(['kitty', mine]))).toEqual([mine()])
})

test.each([
  ['no file', () => 'text', /not a file/],
  ['a promise', async () => ({ path: 'a', text: '' }), /not a file/],
  ['a path outside the folder', () => ({ path: '../a', text: '' }), /\.\.\/a/],
  ['one path for both backgrounds', (_, { background }) => ({ path: 'a', text: background }), /two different texts/],
])('a port that gives %s is refused', (_, port, message) => {
  expect(() => withPorts([port], 'both')).toThrow(message)
})
