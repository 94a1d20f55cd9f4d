import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { check, load, resolve, SchemeError } from 'vimcolorscheme'
import { cli, ROOT, runProgram, scratch, source } from '../support/files'
import { describeWith } from '../support/programs'

const read = (...parts) => readFileSync(join(...parts), 'utf8')
const painted = (fg, name) => source(`  s.highlight('Normal', { fg: '${fg}', bg: '#000000' })`, name)
const loading = (path) => `import { load } from 'vimcolorscheme'\n\nexport default await load('${path}')\n`
const script = (name) =>
  `set background=dark\nhi clear\nlet g:colors_name = '${name}'\nhi Normal guifg=#abcdef guibg=#123456\n`

/** Runs a program that has the built library as `library`. */
function program(folder, code) {
  const start = `import * as library from ${JSON.stringify(pathToFileURL(join(ROOT, 'lib/index.js')))}\n`
  const env = { HOME: folder, XDG_CONFIG_HOME: '', XDG_DATA_HOME: '', FORCE_COLOR: undefined }
  return runProgram(process.execPath, ['--input-type=module', '--eval', start + code], { cwd: folder, env })
}

test('a loaded scheme can be resolved, checked and saved', async () => {
  const folder = scratch({ 'demo.ts': painted('#111111') })
  const [scheme, ...others] = await load(join(folder, 'demo.ts'))
  expect([scheme.name, others]).toEqual(['demo', []])
  expect(resolve(scheme).look('Normal').fg).toBe('#111111')
  expect(check(scheme).findings).toContainEqual(expect.objectContaining({ file: join(folder, 'demo.ts'), line: 4 }))
  expect(read(await scheme.save(join(folder, 'demo.vim')))).toContain('guifg=#111111')
  expect(() => resolve([scheme])).toThrow('const [scheme] = await load(...)')
})

test('a module gets the running library, and gives all of its schemes', async () => {
  const text =
    "import { colorscheme } from 'vimcolorscheme'\nglobalThis.given = colorscheme\n" +
    "export default ['one', 'two'].map((name) => colorscheme(name, 'dark'))"
  const code =
    "console.log((await library.load('both.ts')).map(({ name }) => name).join(), String(given === library.colorscheme))"
  expect(await program(scratch({ 'both.ts': text }), code)).toEqual({ status: 0, stdout: 'one,two true\n', stderr: '' })
})

test('many modules load at once, even the same one, with no warning', async () => {
  const code = "console.log((await Promise.all(Array(24).fill('demo.ts').map(library.load))).flat().length.toString())"
  const folder = scratch({ 'demo.ts': `await new Promise((done) => setTimeout(done, 500))\n${painted('#ffffff')}` })
  expect(await program(folder, code)).toEqual({ status: 0, stdout: '24\n', stderr: '' })
})

test.for([
  [undefined, 'the source is undefined, not the name of a file'],
  ['', "the source is '', not the name of a file"],
  [new URL('file:///demo.ts'), 'fileURLToPath'],
  ['missing.ts', 'missing.ts: no such file or folder'],
  [join(ROOT, 'examples'), 'examples is a folder'],
  [join(ROOT, 'README.md'), 'README.md is not a source'],
])('refuses %j, at the call', async ([given, message]) => {
  const error = await load(given).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(SchemeError)
  expect(error.message).toContain(message)
  expect(error.diagnostics[0].position.file).toMatch(/load\.test\.ts$/)
})

describe('in a source that the command builds', () => {
  test('gives the default export', async () => {
    const folder = scratch({
      'a.ts': loading('b.colortemplate'),
      'b.colortemplate': read(ROOT, 'examples/fjord.colortemplate'),
    })
    expect(await cli(folder, ['build', 'a.ts'])).toMatchObject({ status: 0, stderr: '' })
    expect(await cli(folder, ['build', 'b.colortemplate', '--check'])).toMatchObject({ status: 0 })
  })

  test.for([
    ['a fault in the loaded source', { 'b.ts': painted('#12') }, /^b.ts:4:31: error: /],
    ['a missing source', {}, /^a.ts:3:22: error: cannot read b.ts/],
    ['a cycle', { 'b.ts': loading('a.ts') }, /^b.ts:3:22: error: a.ts loads itself, through b.ts/],
  ])('places %s', async ([, files, expected]) => {
    const result = await cli(scratch({ 'a.ts': loading('b.ts'), ...files }), ['build', 'a.ts'])
    expect(result).toMatchObject({ status: 1, stderr: expect.stringMatching(expected) })
  })
})

describeWith(['vim', 'nvim'], 'with editors', () => {
  test('loads Vim script, Lua, and an installed scheme by its name', async () => {
    const folder = scratch({
      'one.vim': script('one'),
      'two.lua': "vim.g.colors_name = 'two'\nvim.cmd('hi Normal guifg=#fedcba guibg=#123456')\n",
      '.vim/colors/three.vim': script('three'),
    })
    const code =
      "for (const [scheme] of await Promise.all(['one.vim', 'two.lua', 'three'].map(library.load)))\n" +
      "  console.log(scheme.name, library.resolve(scheme, { editor: 'nvim' }).look('Normal').fg)\n" +
      "await library.load('thre').catch(({ diagnostics }) => console.log(diagnostics[0].hint))"
    expect(await program(folder, code)).toEqual({
      status: 0,
      stdout: "one #abcdef\ntwo #fedcba\nthree #abcdef\ndid you mean 'three'?\n",
      stderr: '',
    })
  })

  test('build does not replace a script that its source loads', async () => {
    const folder = scratch({ 'a.ts': loading('colors/old.vim'), 'colors/old.vim': script('old') })
    const { stderr } = await cli(folder, ['build', 'a.ts', '--out', '.'])
    expect(stderr).toContain('colors/old.vim is what the scheme is made from')
    expect(read(folder, 'colors/old.vim')).toBe(script('old'))
  })
})
