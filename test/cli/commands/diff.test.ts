import { expect, test } from 'vitest'
import { cli, CLI, scratch, source } from '../../support/files'
import { describeWith } from '../../support/programs'
import { terminal } from '../../support/terminal'

const scheme = (fg, name = 'demo') =>
  source(
    `s.highlight('Normal', { fg: '#eeeeee', bg: '#111111' })\ns.highlight('Mine', { fg: '${fg}' })\ns.link('Yours', 'Mine')`,
    name,
  )

const template = (hex) => `Full name: Demo
Short name: demo
Author: Somebody
Background: dark
Environments: gui 256
Color: text ${hex} 196
Color: page #111111 233
Normal text page
`

const several = (...names) =>
  `import { colorscheme } from 'vimcolorscheme'
export default ${JSON.stringify(names)}.map((name) => colorscheme(name, 'dark', (s) => s.highlight('Mine', { fg: '#ff0000' })))`

const folder = () =>
  scratch({ 'a.ts': scheme('#ff0000'), 'renamed.ts': scheme('#ff0000', 'other'), 'b.ts': scheme('#fe0000') })

test('the same, with what was compared', async () => {
  expect(await cli(folder(), ['diff', 'a.ts', 'renamed.ts'])).toEqual({
    status: 0,
    stdout: 'Compared: Vim and Neovim; gui, truecolor, 256, 16, 8, 0; dark.\na.ts and renamed.ts look the same.\n',
    stderr: '',
  })
})

test('a change is one row', async () => {
  const { status, stdout } = await cli(folder(), ['diff', 'a.ts', 'b.ts'])
  expect(status).toBe(1)
  expect(stdout).toContain('Mine (by link: Yours)\n  fg #ff0000 → #fe0000  Vim and Neovim; gui, truecolor; dark\n\n')
  expect(stdout).toMatch(/a.ts and b.ts differ in 2 groups.\n$/)
})

test('--json has each group in each place', async () => {
  const { status, stdout } = await cli(folder(), ['diff', 'a.ts', 'b.ts', '--json'])
  const { schemes, ...rest } = JSON.parse(stdout)
  expect([status, rest]).toEqual([1, { same: false, unpaired: { first: [], second: [] } }])
  expect(Object.keys(schemes[0])).toEqual(['first', 'second', 'compared', 'differences', 'unjudged'])
  expect(schemes[0].differences).toHaveLength(8)
  const plain = { bg: null, sp: null, styles: [], blend: null, font: null }
  expect(schemes[0].differences).toContainEqual({
    kind: 'look',
    group: 'Yours',
    editor: 'nvim',
    environment: 'gui',
    background: 'dark',
    option: null,
    changed: ['fg'],
    first: { fg: '#ff0000', ...plain },
    second: { fg: '#fe0000', ...plain },
    follows: 'Mine',
  })
})

test('templates', async () => {
  const files = { 'a.colortemplate': template('#ff0000'), 'b.colortemplate': template('#fe0000') }
  const { status, stdout } = await cli(scratch(files), ['diff', ...Object.keys(files)])
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^Normal.*\n {2}fg #ff0000 → #fe0000/)])
})

test('several schemes are paired by name', async () => {
  const files = { 'a.ts': several('one', 'two'), 'b.ts': several('two', 'one'), 'c.ts': several('two') }
  expect((await cli(scratch(files), ['diff', 'a.ts', 'b.ts'])).status).toBe(0)
  const { status, stdout } = await cli(scratch(files), ['diff', 'a.ts', 'c.ts'])
  expect(status).toBe(1)
  expect(stdout).toContain('two of a.ts and two of c.ts look the same.\n\nOnly a.ts has the scheme one.')
})

test('raw code is named, and leaves the status alone', async () => {
  const files = { 'a.ts': source("s.raw('call Unknowable()')"), 'b.ts': source('') }
  const { status, stdout } = await cli(scratch(files), ['diff', 'a.ts', 'b.ts'])
  expect(status).toBe(0)
  expect(stdout).toMatch(/Not judged:\n {2}raw code in a.ts, line 4\n[^]*the same, as far as judged/)
})

test('a fault is 1, and wrong usage 2', async () => {
  expect(await cli(folder(), ['diff', 'a.ts', 'missing.ts'])).toMatchObject({ status: 1, stdout: '' })
  expect(await cli(folder(), ['diff', 'a.ts'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/missing SOURCE/),
  })
})

describeWith(['tmux'], 'on a terminal', () => {
  test('each look has a swatch on its page', async () => {
    const { shows } = terminal(folder(), [process.execPath, CLI, 'diff', 'a.ts', 'b.ts'], { COLORTERM: 'truecolor' })
    await shows(/38;2;255;0;0m.*48;2;17;17;17m Aa .*38;2;254;0;0m.* Aa /)
  })
})
