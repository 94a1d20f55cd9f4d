// A finished color scheme as the source of each command.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeWithNewest, load, NEWEST } from '../support/editors'
import { cli, listing, scratch } from '../support/files'
import { home } from '../support/home'

const { vim } = NEWEST

const FOG = `set background=dark
hi clear
let g:colors_name = 'fog'
hi Normal guifg=#dddddd guibg=#202020 ctermfg=253 ctermbg=234
hi Comment guifg=#222222 ctermfg=234
let g:terminal_ansi_colors = repeat(['#202020', '#dddddd'], 8)
`
const EMBER = `vim.o.background = 'dark'
vim.cmd('hi clear')
vim.g.colors_name = 'ember'
vim.api.nvim_set_hl(0, 'Normal', { fg = '#ffe0c0', bg = '#201008' })
vim.api.nvim_set_hl(0, 'Comment', { fg = '#221109' })
`

describeWithNewest('a color scheme as a source', () => {
  test.for([
    ['fog.vim', FOG],
    ['ember.lua', EMBER],
  ])('check points at the line of %s that set the group', async ([file, text]) => {
    const { stdout } = await home({ [file]: text }).run('check', file, '--json')
    const finding = JSON.parse(stdout).findings.find(({ message }) => message.includes('Comment'))
    expect(finding).toMatchObject({ file, line: 5 })
  })

  test.for([
    ['ember.lua', EMBER],
    [
      'glow.vim',
      "hi clear\nlet g:colors_name = 'glow'\nhi Normal guifg=#ffffff guibg=#000000\nhi Comment guifg=#111111\n",
    ],
  ])('check judges %s, which is for true color alone, only there', async ([file, text]) => {
    const { findings } = JSON.parse((await home({ [file]: text }).run('check', file, '--json')).stdout)
    expect(new Set(findings.flatMap(({ environments }) => environments))).toEqual(new Set(['gui', 'truecolor']))
  })

  test("one of the editor's own is not taken to read the variables of the editor's other scripts", async () => {
    const { folder, run } = home({})
    const { status, stderr } = await run('import', 'desert', '--out', 'desert.ts')
    expect(readFileSync(join(folder, 'desert.ts'), 'utf8')).not.toContain('terminal_ansi_colors')
    expect([status, stderr]).toEqual([0, expect.not.stringContaining('it also reads')])
  })

  test('a Lua theme, found by its name, is built for Vim', async () => {
    const { folder, run } = home({ '.local/share/nvim/lazy/ember.nvim/colors/ember.lua': EMBER })
    expect((await run('build', 'ember', '--target', 'vim')).stderr).toMatch(/note: ember is .*ember.lua/)
    const { look } = await load(vim, join(folder, 'dist'), 'ember', 'truecolor')
    expect(look('Normal')).toEqual({ fg: '#ffe0c0', bg: '#201008' })
  })

  test('stats, export, preview, install and diff take one too', async () => {
    const { folder, run } = home({ 'fog.vim': FOG, 'other.vim': FOG.replace('#222222', '#888888') })
    expect((await run('stats', 'fog.vim')).stdout).toContain('#dddddd')
    await run('export', 'fog.vim', '--to', 'kitty')
    await run('preview', 'fog.vim', '--out', 'fog.svg')
    await run('install', 'fog.vim')
    for (const file of ['dist/extras/kitty/fog.conf', 'fog.svg', '.vim/colors/fog.vim'])
      expect(readFileSync(join(folder, file), 'utf8')).toContain('#202020')
    expect(await run('diff', 'fog.vim', 'other.vim')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Comment[^]*#222222.*#888888/),
    })
  })

  test.for([
    ['colors/fog.vim', ['build', 'colors/fog.vim', '--out', '.', '--force']],
    ['.vim/colors/fog.vim', ['install', 'fog', '--force']],
  ])('%s is never replaced by its own build', async ([file, args]) => {
    const { folder, run } = home({ [file]: FOG })
    expect(await run(...args)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is what the scheme is made from'),
    })
    expect([listing(folder), readFileSync(join(folder, file), 'utf8')]).toEqual([[file], FOG])
  })

  test('--let reaches each of them', async () => {
    const { run, read } = home({ 'fog.vim': `${FOG}exe 'hi Normal guibg=' . get(g:, 'page', '#202020')\n` })
    const set = ['fog.vim', '--let', 'page=#102030']
    await run('build', ...set)
    await run('preview', ...set, '--out', 'fog.svg')
    for (const file of ['dist/colors/fog.vim', 'fog.svg']) expect(read(file)).toContain('#102030')
    for (const command of ['stats', 'check']) expect((await run(command, ...set, '--json')).stdout).toContain('#102030')
  })

  test('a folder stands only for its modules and templates', async () => {
    const { stderr } = await home({ 'themes/fog.vim': FOG }).run('build', 'themes')
    expect(stderr).toContain('there is no source in themes')
  })

  test('a mistyped folder is not taken for a scheme', async () => {
    const { stderr } = await home({ 'themes/fog.vim': FOG }).run('build', 'thems')
    expect(stderr).toMatch(/no file or folder 'thems'.*\n.*'themes'/)
  })
})

test("the help says that a scheme's code is run", async () => {
  expect((await cli(scratch(), ['check', '--help'])).stdout).toContain('runs its code')
})
