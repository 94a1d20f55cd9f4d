import { readFileSync, statSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cli, listing, put, scratch, source } from '../../support/files'

const NORMAL = "  s.highlight('Normal', { fg: '#ffffff', bg: '#000000' })"

describe('build', () => {
  test('takes many sources, arrays and folders, with no node_modules near', async () => {
    const folder = scratch({
      'one.mjs': source(NORMAL, 'one'),
      'themes/_palette.ts': "export const ink: string = '#abcdef'",
      'themes/types.d.ts': 'export {}',
      'themes/pair.ts': `import { colorscheme } from 'vimcolorscheme'\nimport { ink } from './_palette.js'
export default ['two', 'three'].map((name) => colorscheme(name, 'light', (s) => s.highlight('Normal', { fg: ink })))`,
    })
    expect(await cli(folder, ['build', 'one.mjs', 'themes'])).toMatchObject({ status: 0, stderr: '' })
    expect(listing(join(folder, 'dist'))).toEqual(['colors/one.vim', 'colors/three.vim', 'colors/two.vim'])
    expect(readFileSync(join(folder, 'dist/colors/two.vim'), 'utf8')).toContain('guifg=#abcdef')
  })

  test('runs a source as Node would: await, import.meta, built-in modules, packages and JSON', async () => {
    const folder = scratch({
      'node_modules/shade/index.js': "module.exports = require('path').basename('/#0000ff')",
      'parts/read.ts':
        "import { readFile } from 'node:fs/promises'\nexport const fg = await readFile(new URL('fg.txt', import.meta.url), 'utf8')",
      'parts/fg.txt': '#ff0000',
      'data.json': '{ "bg": "#00ff00" }',
      'demo.ts': `import { fg } from './parts/read'\nimport data from './data.json'\nimport sp from 'shade'\n${source("s.highlight('A', { fg, bg: data.bg, sp })")}`,
    })
    expect(await cli(folder, ['build', 'demo.ts'])).toMatchObject({ status: 0, stderr: '' })
    expect(readFileSync(join(folder, 'dist/colors/demo.vim'), 'utf8')).toContain(
      'guifg=#ff0000 guibg=#00ff00 guisp=#0000ff',
    )
  })

  test('--check tells a current output from a missing or an old one, and writes nothing', async () => {
    const folder = scratch({ 'demo.ts': source(NORMAL) })
    const check = () => cli(folder, ['build', 'demo.ts', '--check'])
    expect(await check()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('dist/colors/demo.vim is missing'),
    })
    await cli(folder, ['build', 'demo.ts'])
    expect(await check()).toMatchObject({ status: 0 })
    put(folder, { 'demo.ts': source(NORMAL.replace('#ffffff', '#eeeeee')) })
    expect(await check()).toMatchObject({ status: 1, stderr: expect.stringContaining('out of date') })
    expect(readFileSync(join(folder, 'dist/colors/demo.vim'), 'utf8')).toContain('#ffffff')
  })

  test('leaves an unchanged file alone', async () => {
    const folder = scratch({ 'demo.ts': source(NORMAL) })
    const build = async () => (
      await cli(folder, ['build', 'demo.ts']),
      statSync(join(folder, 'dist/colors/demo.vim')).ino
    )
    expect(await build()).toBe(await build())
  })

  test("writes an author's own files, but not through a link that leads out", async () => {
    const folder = scratch({
      'demo.ts': source("  s.file('extras/a.txt', () => 'text')"),
      'dist/keep': '',
      'elsewhere/keep': '',
    })
    symlinkSync('../elsewhere', join(folder, 'dist/extras'))
    expect(await cli(folder, ['build', 'demo.ts'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^demo.ts:4:5: .*symbolic link/),
    })
    expect(listing(join(folder, 'elsewhere'))).toEqual(['keep'])
    await cli(folder, ['build', 'demo.ts', '--out', 'out'])
    expect(readFileSync(join(folder, 'out/extras/a.txt'), 'utf8')).toBe('text')
  })

  test('says when Neovim would not load what it wrote', async () => {
    const folder = scratch({ 'demo.ts': source(NORMAL) })
    expect((await cli(folder, ['build', 'demo.ts', '--target', 'vim9'])).stdout).toContain('Neovim cannot read')
    expect((await cli(folder, ['build', 'demo.ts', '--target', 'lua'])).stderr).toMatch(
      /warning: dist.colors.demo.lua is shadowed/,
    )
  })
})

describe('a faulty source is reported at its place, and writes nothing', () => {
  test.for([
    [
      'a color',
      source("  s.highlight('A', {\n    bg: '#fff',\n    fg: '#odadd6',\n  })"),
      /^demo.ts:6:9: error: .*\n.*fg: '#odadd6',\n.*\^\n.*#0dadd6/,
    ],
    ['a color()', source("  const red = color('redd')"), /^demo.ts:4:21: error: [^]*did you mean 'red'/],
    ['a style', source("  s.highlight('A', { style: ['bold', 'itallic'] })"), /^demo.ts:4:38: error: [^]*'italic'/],
    ['a group', source("  s.highlight('Status Line')"), /^demo.ts:4:15: error: [^]*'StatusLine'/],
    ['a name', source('', 'my scheme'), /^demo.ts:3:28: error: [^]*'my_scheme'/],
    ['a cycle', source("  s.link('A', 'B')\n  s.link('B', 'A')"), /^demo.ts:5:5: error: .*A -> B -> A/],
    ['a syntax error', source("  s.highlight('é', { fg: })"), /^demo.ts:4:26: error: unexpected "}"/],
    ['an exception', source('  null.x'), /^demo.ts:4:8: error: TypeError: /],
    ['a misspelled call', source("  s.hightlight('A')"), /^demo.ts:4:5: error: [^]*did you mean 'highlight'/],
    ['a thrown string', "throw 'no'", /^demo.ts:1:1: error: the source throws 'no'/],
    ['a missing import', "import './gone'", /^demo.ts:1:8: error: could not resolve/],
    [
      'a misspelled import',
      "import { colorschem } from 'vimcolorscheme'\ncolorschem()",
      /^demo.ts:1:10: error: [^]*did you mean to import "colorscheme"/,
    ],
    [
      'no default export',
      source('').replace('default', 'const mine ='),
      /^demo.ts:3:21: error: .*no default export[^]*export default mine/,
    ],
    ['another default export', '\nexport default {}', /^demo.ts:2:1: error: the default export is an object/],
    ['an endless wait', 'await new Promise(() => {})', /^demo.ts:1:1: error: it awaits something that never comes/],
  ])('%s', async ([, text, expected]) => {
    const folder = scratch({ 'demo.ts': text })
    const { status, stdout, stderr } = await cli(folder, ['build', 'demo.ts'])
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
    expect(stderr).toMatch(expected)
    expect(stderr).not.toMatch(/\n\s+at /)
    expect(listing(folder)).toEqual(['demo.ts'])
  })

  test('in a file that it imports', async () => {
    const folder = scratch({
      'demo.ts': "import './my palette'",
      'package.json': '{ "sideEffects": false }',
      'my palette.ts': "import { color } from 'vimcolorscheme'\ncolor('#12')",
    })
    expect((await cli(folder, ['build', 'demo.ts'])).stderr).toMatch(/^my palette.ts:2:7: error: /)
  })

  test('raw code that the target cannot run', async () => {
    const folder = scratch({ 'demo.ts': source("  s.raw('let g:x = 1')") })
    expect((await cli(folder, ['build', 'demo.ts', '--target', 'lua'])).stderr).toMatch(
      /^demo.ts:4:5: error: .*cannot run in Lua/,
    )
    expect(listing(folder)).toEqual(['demo.ts'])
  })
})

test("a source's suffix may be in capitals", async () => {
  const folder = scratch({ 'DEMO.TS': source("s.highlight('Normal', { fg: 'white' as string })") })
  expect(await cli(folder, ['build', '.'])).toMatchObject({ status: 0, stdout: 'wrote dist/colors/demo.vim\n' })
})

test('an option that nothing uses gets a warning, unless raw code may read it', async () => {
  const declared = "  const clear = s.option('clear', false, '')\n"
  const stderr = async (body) =>
    (await cli(scratch({ 'demo.ts': source(declared + body) }), ['build', 'demo.ts'])).stderr
  expect(await stderr(NORMAL)).toMatch(/^demo.ts:4:19: warning: the option clear has no effect/)
  expect(await stderr(`${NORMAL}.when(clear, true, { bg: 'none' })`)).toBe('')
  expect(await stderr("s.raw('echo g:demo_clear')")).toBe('')
})

test("another program's theme is a source, where it once had to be imported first", async () => {
  const { stderr } = await cli(scratch({ 'old.yaml': '' }), ['build', 'old.yaml'])
  expect(stderr).toContain('old.yaml:1:1: error: this is not a base16, base24 or tinted8 scheme')
})
