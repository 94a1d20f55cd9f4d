import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { colorscheme, load, SchemeError } from 'vimcolorscheme'
import { cli, listing, ROOT, scratch } from '../support/files'

const scheme = colorscheme('demo', { background: 'dark', target: 'lua', ports: ['tmux'] }, (s) => {
  s.highlight('Normal', { fg: '#ffffff', bg: '#000000' })
})

test('toString writes the language that it is given, and else legacy Vim script', () => {
  const [vim, vim9, lua] = ['vim', 'vim9', 'lua'].map(scheme.toString)
  expect(vim).toMatch(/^let g:colors_name = .demo.$/m)
  expect(vim9).toMatch(/^vim9script\n/)
  expect(lua).toMatch(/^vim\.g\.colors_name = .demo.$/m)
  expect([`${scheme}`, scheme.toString(), ...[scheme].map(String)]).toEqual([vim, vim, vim])
  expect(() => scheme.toString('lau')).toThrow(/files\.test\.ts:\d+:\d+: unknown language 'lau' \(did you mean 'lua'/)
})

test.for([
  [undefined, ['colors/demo.lua', 'extras/tmux/demo.conf']],
  [{ target: 'vim', ports: ['kitty'] }, ['colors/demo.vim', 'extras/kitty/demo.conf']],
  [{ target: undefined, ports: [] }, ['colors/demo.lua']],
])('files(%j) gives %j', async ([options, paths]) => {
  expect((await scheme.files(options)).map(({ path }) => path)).toEqual(paths)
})

test.for([
  ['examples/dusk.ts', 'lua'],
  ['examples/fjord.colortemplate', undefined],
  ['test/releases/version-1/sources/overrides.mjs', undefined],
])('the files of %s are those that build writes', async ([source, target]) => {
  const folder = scratch()
  await cli(folder, ['build', join(ROOT, source), '--out', '.', ...(target ? ['--target', target] : [])])
  const [loaded] = await load(join(ROOT, source))
  const files = (await loaded.files({ target })).sort((a, b) => (a.path < b.path ? -1 : 1))
  expect(files).toEqual(listing(folder).map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') })))
})

test.for([
  ['lua', "the options are 'lua', not an object"],
  [null, 'the options are null, not an object'],
  [{ port: ['kitty'] }, "unknown option 'port' (did you mean 'ports'?)"],
  [{ ports: ['kity'] }, "unknown port 'kity' (did you mean 'kitty'?)"],
  [{ target: 'nvim' }, "unknown target 'nvim'"],
])('files refuses %j', async ([options, message]) => {
  await expect(scheme.files(options)).rejects.toThrow(SchemeError)
  await expect(scheme.files(options)).rejects.toThrow(message)
})
