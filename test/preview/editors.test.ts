// The preview, held against real editors.
import { join } from 'node:path'
import { colorscheme } from 'vimcolorscheme'
import { expect, test } from 'vitest'
import dusk from '../../examples/dusk'
import { xtermHex } from '../../src/color/xterm'
import { findModel } from '../../src/model/attached'
import { cellLook } from '../../src/preview/cell-look'
import { environmentName, viewOf } from '../../src/preview/view'
import { EDITORS, load } from '../support/editors'
import { built, put, ROOT, scratch } from '../support/files'
import { describeWith } from '../support/programs'
import { terminal } from '../support/terminal'
import { choose, colorsOf, eventually, tick, useBrowser, written } from './support'

const SHOWN = EDITORS.filter(({ id }) => id === 'vim' || id === 'nvim')

const COMMON = 'LineNr CursorLineNr Folded Pmenu PmenuSel StatusLine StatusLineNC TabLineSel DiffAdd DiffDelete Visual'
const SAMPLED = {
  vim: `${COMMON} Comment String Conditional Number Type Search VertSplit`.split(' '),
  nvim: `${COMMON} @comment @string @keyword.conditional @type.builtin DiagnosticVirtualTextError`.split(' '),
}

describeWith(['chromium', 'vim-9.1', 'nvim-0.10'], "the page's colors", () => {
  const open = useBrowser()

  test.for(SHOWN)('are those that $program reports', async (editor) => {
    const page = await open(await written(scratch(), [join(ROOT, 'examples/dusk.ts'), '--editor', editor.id]))
    const folder = built('vim', dusk)
    const hex = (color) => (typeof color === 'number' ? xtermHex(color) : color)
    for (const background of ['dark', 'light']) {
      for (const environment of ['truecolor', 256]) {
        const { look } = await load(editor, folder, 'dusk', environment, [`set background=${background}`])
        await tick(page, background)
        await choose(page, 'Environment', environmentName(environment))
        for (const group of SAMPLED[editor.id]) {
          const { fg, bg, styles = '' } = { ...look('Normal'), ...look(group) }
          const [front, back] = styles.includes('reverse') ? [bg, fg] : [fg, bg]
          expect(await colorsOf(page, group), `${group}, ${background}, ${environment}`).toEqual({
            fg: hex(front),
            bg: hex(back),
          })
        }
      }
    }
  })
})

/** How a terminal shows each capital letter, from a capture with color codes. */
function lettersOn(screen) {
  const letters = {}
  let pen = {}
  for (const [text, codes] of screen.matchAll(/\p{Cc}\[([\d;:]*)m|[A-Z]/gu)) {
    const { fg, bg, bold = false, reverse } = pen
    if (codes === undefined) letters[text] ??= { fg: reverse ? bg : fg, bg: reverse ? fg : bg, bold }
    for (const [code, side, color] of codes?.matchAll(/([34])8;5;(\d+)|\d+/g) ?? []) {
      const change = side
        ? { [side === '3' ? 'fg' : 'bg']: Number(color) }
        : { 1: { bold: true }, 7: { reverse: true } }[code]
      pen = code === '0' ? {} : { ...pen, ...change }
    }
  }
  return letters
}

const CELLS = {
  A: { line: 'CursorLine' },
  B: { line: 'CursorLine', syntax: ['Todo'] },
  C: { line: 'CursorLine', syntax: ['Statement'], marks: ['Search'] },
  D: { syntax: ['Statement'], marks: ['Search'] },
  E: { syntax: ['Todo'], marks: ['MatchParen'] },
  F: { syntax: ['Statement'], marks: ['Question'] },
  G: { syntax: ['Todo'], line: 'DiffAdd' },
  H: { syntax: ['Statement'], line: 'DiffAdd' },
  S: { syntax: ['Error'] },
}

const SETUP = `set notermguicolors hlsearch nowrapscan
colorscheme layers
call setline(1, ['A B C', 'D E F', 'G H'])
syntax match Todo /[BEG]/
syntax match Statement /[CDFH]/
let @/ = '[CD]'
call matchadd('MatchParen', 'E')
call matchadd('Question', 'F')
sign define mark text=S texthl=Error
call sign_place(1, '', 'mark', '%', {'lnum': 2})
diffthis
below new
call setline(1, ['A B C', 'D E F'])
diffthis
wincmd p
set cursorline laststatus=0
`

describeWith(['tmux', 'vim', 'nvim'], 'groups lie over each other', () => {
  const cases = ['vim', 'nvim'].flatMap((program) => ['none', 130].map((lineColor) => ({ program, lineColor })))

  test.for(cases)('as in $program, when the text of CursorLine is $lineColor', async ({ program, lineColor }) => {
    const scheme = colorscheme('layers', 'dark', (s) => {
      s.highlight('Normal', { ctermfg: 100, ctermbg: 101 })
      s.highlight('Todo', { ctermfg: 110, ctermbg: 111 })
      s.highlight('Statement', { ctermfg: 120, cterm: 'bold' })
      s.highlight('CursorLine', { ctermfg: lineColor, ctermbg: 131 })
      s.highlight('Search', { cterm: 'reverse' })
      s.highlight('MatchParen', { ctermfg: 140 })
      s.highlight('Question', { ctermbg: 151, cterm: 'nocombine' })
      s.highlight('DiffAdd', { ctermbg: 161 })
      s.highlight('SignColumn', { ctermbg: 171 })
      s.highlight('Error', { ctermfg: 180 })
    })
    const folder = put(built('vim', scheme), { 'setup.vim': SETUP })
    const { screen } = terminal(folder, [
      program,
      '-u',
      'NORC',
      '-i',
      'NONE',
      '-N',
      '-n',
      '--cmd',
      'set rtp^=.',
      '-S',
      'setup.vim',
    ])
    const view = viewOf(findModel(scheme), { editor: program, environment: 256 })
    const painted = Object.entries(CELLS).map(([text, groups]) => {
      const { fg, bg, styles } = cellLook({ text, syntax: [], marks: [], ...groups }, view)
      return [text, { fg: fg.index, bg: bg.index, bold: styles.includes('bold') }]
    })
    await eventually(() => lettersOn(screen())).toMatchObject(Object.fromEntries(painted))
  })
})
