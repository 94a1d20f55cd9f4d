import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeEditors, session } from '../support/editors'
import { put } from '../support/files'
import { describeWith } from '../support/programs'
import { ANSI, CASES, dusk, exported, LOOKS, PINS } from './schemes'

const AIRLINE = process.env.AIRLINE ?? '/usr/share/vim-airline'

const statusLine = (background) => [...LOOKS[background].StatusLine, ...PINS[background]]
const legacy = (editor, language) => language === 'vim'
const errors = (answers) => answers.flatMap((answer) => answer.errors)

function inAirline(editor) {
  const start = [`set runtimepath+=${AIRLINE} laststatus=2`, 'runtime plugin/airline.vim', 'doautocmd WinEnter']
  const drawn = ({ groups }, group) => {
    const { guifg, guibg, ctermfg, ctermbg } = groups[group]
    return [guifg, guibg, Number(ctermfg), Number(ctermbg)]
  }

  test.each(CASES)("draws the theme, and follows 'background': $title", async ({ scheme, autoload }) => {
    const answers = await session(editor, exported(scheme), 256, [
      [...start, 'set background=dark', `colorscheme ${scheme.name}`, `AirlineTheme ${autoload.toLowerCase()}`],
      ['set background=light', `colorscheme ${scheme.name}`],
      ["call airline#highlighter#highlight(['insert'])"],
      ["call airline#highlighter#highlight(['commandline'])"],
    ])
    expect(errors(answers)).toEqual([])
    expect(drawn(answers[0], 'airline_c')).toEqual(statusLine('dark'))
    expect(drawn(answers[1], 'airline_c')).toEqual(statusLine('light'))
    expect(answers.map((answer) => drawn(answer, 'airline_a')[1])).toEqual([ANSI[4], ANSI[4], ANSI[2], ANSI[3]])
  })

  test('finds the theme by itself', async () => {
    const steps = [[...start, 'colorscheme Dusk-2', 'let g:result = g:airline_theme']]
    expect(await session(editor, exported(dusk('Dusk-2')), 256, steps)).toMatchObject([
      { errors: [], result: 'dusk_2' },
    ])
  })
}

if (existsSync(AIRLINE)) describeEditors('vim-airline', inAirline, legacy)
else describeWith(['vim-airline'], 'vim-airline', () => undefined)

describeEditors(
  'lightline',
  (editor) => {
    test.each(CASES)("the palette autoloads, and follows 'background' in place: $title", async (one) => {
      const answers = await session(editor, exported(one.scheme), 256, [
        [
          'set background=dark',
          `let g:result = g:lightline#colorscheme#${one.autoload}#palette`,
          'let g:result = [deepcopy(g:result), g:result]',
        ],
        ['set background=light', `colorscheme ${one.scheme.name}`],
      ])
      expect(errors(answers)).toEqual([])
      const [dark, light] = answers[1].result
      expect(dark.normal.middle).toEqual([statusLine('dark')])
      expect(light.normal.middle).toEqual([statusLine('light')])
      expect(light.inactive.middle[0].slice(0, 2)).toEqual(LOOKS.light.StatusLineNC)
      const modes = ['replace', 'insert', 'command', 'normal', 'visual', 'terminal']
      expect(modes.map((mode) => dark[mode].left[0][1])).toEqual(ANSI.slice(1, 7))
    })
  },
  legacy,
)

describeEditors(
  'lualine',
  (editor) => {
    const load = (folder, name) => `lua vim.g.result = dofile('${join(folder, 'lua/lualine/themes', name)}.lua')`

    test.each(CASES)("the theme follows 'background': $title", async ({ scheme }) => {
      const folder = exported(scheme)
      const steps = ['dark', 'light'].map((background) => [
        `set background=${background}`,
        load(folder, scheme.name.replace('+', '_')),
      ])
      const answers = await session(editor, folder, 'truecolor', steps)
      expect(errors(answers)).toEqual([])
      for (const [i, [fg, bg]] of [LOOKS.dark.StatusLine, LOOKS.light.StatusLine].entries()) {
        expect(answers[i].result.normal.c).toEqual({ fg, bg })
        expect(answers[i].result.insert.a).toMatchObject({ bg: ANSI[2], gui: 'bold' })
      }
    })

    test('gives numbers to a terminal with 256 colors, and asks to be read again when true color comes', async () => {
      const folder = exported(dusk())
      put(folder, { 'lua/lualine.lua': `return { setup = function() vim.cmd([[${load(folder, 'dusk')}]]) end }` })
      const answers = await session(editor, folder, 256, [
        [
          // A headless Neovim has no user interface to ask.
          'lua vim.api.nvim_list_uis = function() return { { rgb = false } } end',
          'set background=dark',
          "lua require('lualine').setup()",
        ],
        ['set termguicolors', 'doautocmd VimEnter', 'sleep 1m'],
      ])
      expect(errors(answers)).toEqual([])
      const [fg, bg, ctermfg, ctermbg] = statusLine('dark')
      expect(answers.map(({ result }) => result.normal.c)).toEqual([
        { fg: ctermfg, bg: ctermbg },
        { fg, bg },
      ])
    })
  },
  (editor, language) => editor.neovim && language === 'vim',
)
