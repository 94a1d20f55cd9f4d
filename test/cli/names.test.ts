// Which file a scheme's name means, in a home folder like a user's.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeWithNewest, load, NEWEST } from '../support/editors'
import { listing, put } from '../support/files'
import { emberIn, home, LAZY } from '../support/home'

const EMBER = emberIn(`${LAZY}/ember.nvim`)
const pageInVim = async ({ folder }, name = 'ember') =>
  (await load(NEWEST.vim, join(folder, '.vim'), name, 'truecolor')).look('Normal').bg
const scheme = (name, page) =>
  `set bg=dark\nhi clear\nlet g:colors_name = '${name}'\nhi Normal guifg=#eeeeee guibg=${page} ctermfg=255\n`

describeWithNewest("a scheme's name", () => {
  test('means the original after an install, so that a second one and an export follow it', async () => {
    const user = home(EMBER)
    expect((await user.run('install', 'ember')).status).toBe(0)
    const setup = ['--setup', "require('ember').setup({ page = '#000010' })"]
    expect(await user.run('install', 'ember', ...setup)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('ember.lua'),
    })
    expect(await pageInVim(user)).toBe('#000010')
    await user.run('export', 'ember', '--to', 'kitty')
    expect(user.read('dist/extras/kitty/ember.conf')).toMatch(/^background +#201008/m)
  })

  test('means the original beside a copy that has no comment on where it came from', async () => {
    const user = home(EMBER)
    await user.run('install', 'ember')
    put(user.folder, { '.vim/colors/ember.vim': user.read('.vim/colors/ember.vim').replace(/^" Converted.*/, '') })
    expect((await user.run('stats', 'ember')).stderr).toMatch(/ember is .*ember\.lua\n(?!.*also fits)/)
  })

  test.for([
    '.local/share/nvim/site/pack/core/opt/desert.nvim',
    '.local/share/nvim/site/pack/packer/start/desert.nvim',
    `${LAZY}/desert.nvim`,
    '.vim/plugged/desert/vim',
    '.vim/bundle/desert/extras/vim',
  ])("means the scheme in %s, and the editor's own is named", async (folder) => {
    const user = home({ [`${folder}/colors/desert.vim`]: scheme('desert', '#123456') })
    const { stderr } = await user.run('export', 'desert', '--to', 'kitty')
    expect(user.read('dist/extras/kitty/desert.conf')).toMatch(/^background +#123456/m)
    expect(stderr).toMatch(/also fits .*colors\/desert\.vim/)
  })

  test.for(['ember.nvim', 'ember.vim'])("is offered for the plugin's folder %s", async (folder) => {
    const { status, stderr } = await home(emberIn(`${LAZY}/${folder}`)).run('install', folder)
    expect([status, stderr]).toEqual([1, expect.stringContaining("did you mean 'ember'?")])
  })

  test('of a Lua theme, with no Neovim, gets that as the cause', async () => {
    const { status, stderr } = await home(EMBER, { neovim: null }).run('install', 'ember')
    expect([status, stderr]).toEqual([1, expect.stringContaining('there is no nvim on the PATH')])
  })

  test("says that these are the theme's defaults, unless settings are given", async () => {
    const user = home(EMBER)
    expect((await user.run('stats', 'ember')).stderr).toMatch(/the theme's defaults.*my:nvim/)
    expect((await user.run('stats', 'ember', '--let', 'x=1')).stderr).not.toContain('defaults')
  })
})

describeWithNewest('installing a theme', () => {
  test('finds another plugin that it needs', async () => {
    const user = home({
      [`${LAZY}/plush/colors/plush.lua`]: "vim.g.colors_name = 'plush'\nrequire('brush').paint('Normal', '#334455')\n",
      '.local/share/nvim/site/pack/core/opt/brush/lua/brush.lua':
        "return { paint = function(group, bg) vim.api.nvim_set_hl(0, group, { fg = '#ffffff', bg = bg }) end }\n",
    })
    await user.run('install', 'plush')
    expect(await pageInVim(user, 'plush')).toBe('#334455')
  })

  test.for([
    ['ember', 'nvim', EMBER],
    ['fog', 'vim', { '.vim/plugged/fog/colors/fog.vim': scheme('fog', '#202020') }],
  ])('does not hide the plugin of %s from %s, unless forced', async ([name, editor, files]) => {
    const user = home(files)
    expect(await user.run('install', name, '--editor', editor)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/would hide[^]*--force/),
    })
    expect(listing(user.folder)).toEqual(Object.keys(files).sort())
    expect(await user.run('install', name, '--editor', editor, '--force')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('hides'),
    })
  })

  test('names what the plugin has beside, and ends with the lines for the vimrc', async () => {
    const plugin = `${LAZY}/duo`
    const { stdout, stderr } = await home({
      [`${plugin}/colors/duo.lua`]:
        "vim.g.colors_name = 'duo'\nvim.api.nvim_set_hl(0, 'Normal', { bg = vim.o.background == 'dark' and '#101010' or '#f0f0f0' })\n",
      ...Object.fromEntries(
        ['colors/duo-soft.lua', 'lua/lualine/themes/duo.lua', 'queries/lua/highlights.scm', 'after/syntax/c.vim'].map(
          (path) => [`${plugin}/${path}`, ''],
        ),
      ),
    }).run('install', 'duo')
    expect(stderr).toMatch(
      /other flavors \(duo-soft\); themes for lualine.*export.*; queries.*; groups that it sets later/,
    )
    expect(stdout).toMatch(/vimrc:\n +set termguicolors.*\n +set background=dark.*\n +colorscheme duo\n$/)
  })

  test.for([
    ["require('embr').setup()", "module 'embr' not found"],
    ['require(', 'unexpected symbol'],
  ])('with a --setup that fails, %s, is an error and writes nothing', async ([setup, words]) => {
    const user = home(EMBER)
    for (const command of [
      ['install', 'ember'],
      ['import', 'ember', '--out', 'new.ts'],
    ])
      expect(await user.run(...command, '--setup', setup)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(new RegExp(`error: --setup failed: .*${words}`)),
      })
    expect(listing(user.folder)).toEqual(Object.keys(EMBER).sort())
  })
})
