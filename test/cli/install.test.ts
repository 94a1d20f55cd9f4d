import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, cli, listing, runProgram, scratch, source } from '../support/files'
import { describeWith } from '../support/programs'
import { terminal } from '../support/terminal'

const DEMO = source(
  "  s.highlight('Normal', { ctermfg: 123 }).when(s.option('plain', false, 'No color.'), true, { fg: 'none' })",
)
const MINE = { 'demo.ts': DEMO, '.vim/colors/demo.vim': 'mine' }
const installed = (home) => readFileSync(join(home, '.vim/colors/demo.vim'), 'utf8')

describeWith(['vim', 'nvim'], 'the editor finds what install wrote', () => {
  test.for([
    ['vim', ['-N', '-es', '-u', 'NORC']],
    ['nvim', ['--headless']],
  ])('%s', async ([editor, flags]) => {
    const home = scratch({ 'demo.ts': DEMO })
    const env = { HOME: home, XDG_CONFIG_HOME: join(home, 'config') }
    expect(await cli(home, ['install', 'demo.ts', '--editor', editor], env)).toMatchObject({ status: 0, stderr: '' })
    const tell = "call writefile([synIDattr(hlID('Normal'), 'fg', 'cterm')], 'answer')"
    await runProgram(editor, [...flags, '-i', 'NONE', '-c', 'colorscheme demo', '-c', tell, '-c', 'qa!'], {
      cwd: home,
      env,
    })
    expect(readFileSync(join(home, 'answer'), 'utf8')).toBe('123\n')
  })
})

test('with no terminal, a different file stays unless forced, and the same file needs no question', async () => {
  const home = scratch(MINE)
  expect(await cli(home, ['install', 'demo.ts'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--force'),
  })
  expect([installed(home), listing(join(home, '.vim'))]).toEqual(['mine', ['colors/demo.vim']])
  expect((await cli(home, ['install', 'demo.ts', '--force'])).status).toBe(0)
  expect(listing(join(home, '.vim'))).toEqual(['colors/demo.vim', 'doc/demo.txt'])
  expect((await cli(home, ['install', 'demo.ts'])).status).toBe(0)
})

describeWith(['tmux'], 'on a terminal, only a yes replaces a file', () => {
  test.for([
    [['y', 'Enter'], 0],
    [['Enter'], 1],
    [['maybe', 'Enter'], 1],
    [['C-d'], 1],
  ])('%j', async ([keys, status]) => {
    const home = scratch(MINE)
    const { shows, type } = terminal(home, [process.execPath, CLI, 'install', 'demo.ts'])
    await shows('[y/N]')
    type(...keys)
    await shows(`exit status ${status}`)
    expect(installed(home) === 'mine').toBe(status === 1)
  })
})
