// The plugin's commands, which run the built command line.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CLI, listing, scratch } from '../support/files'
import { describeEach, describeNewest, edit, project, template } from './editor'

const read = (...parts) => readFileSync(join(...parts), 'utf8')
const like = (pattern) => expect.stringMatching(pattern)
const ODD = '-a b\'c"d%e#f|$(touch x)`touch y`!g\nh$WORD$*<cword>[i],\\#é'

describeEach('the plugin', (editor) => {
  test('passes odd names as text, and finds them again for the quickfix list', async () => {
    const file = `${ODD}/${ODD}.colortemplate`
    const folder = project({ [file]: template('odd'), [`${ODD}/_part`]: 'Title snwo none\n' })
    const answers = await edit(editor, folder, [
      `execute 'buffer' bufadd(${JSON.stringify(join(folder, file))})`,
      'Colortemplate!',
      `let b:colortemplate_outdir ..= '/made'`,
      'compiler vimcolorscheme',
      'silent make',
      // :make itself would expand this in the name of the current file.
      "let $WORD = 'expanded'",
      "call append('$', ['Include: _part', 'Todo snow ikn']) | write",
      `execute 'Colortemplate!' fnameescape(${JSON.stringify(ODD)})`,
      '=Quickfix()',
    ])
    expect(answers).toEqual([
      [
        ['E', `${ODD}/_part`, 1, 7, "the color 'snwo' is not defined (hint: did you mean 'snow'?)"],
        ['E', file, 8, 11, like(/'ikn'/)],
      ],
    ])
    expect(readdirSync(folder).sort()).toEqual([ODD, 'node_modules'])
    expect(listing(join(folder, ODD))).toEqual([
      `${ODD}.colortemplate`,
      '_part',
      'colors/odd.vim',
      'made/colors/odd.vim',
    ])
  })

  test('says when the command is missing or broken', async () => {
    const folder = scratch({ 'a.colortemplate': template('a'), 'broken.js': "console.error('oh no'); process.exit(3)" })
    const answers = await edit(editor, folder, [
      'edit a.colortemplate',
      "let $PATH = ''",
      ...['Colortemplate', 'ColortemplateAll', 'ColortemplateCheck', 'ColortemplateStats'].flatMap((command) => [
        `messages clear | ${command}`,
        '=Message()',
      ]),
      "let g:vimcolorscheme_command = 'nowhere' | Colortemplate",
      '=Message()',
      `let g:vimcolorscheme_command = ${JSON.stringify([process.execPath, 'broken.js'])} | ColortemplateCheck`,
      '=Quickfix()',
    ])
    expect(answers).toEqual([
      ...Array(4).fill(like(/command was not found .* PATH.*:help vimcolorscheme-install/)),
      like(/g:vimcolorscheme_command was not found: 'nowhere'/),
      [
        ['E', '', 0, 0, 'vimcolorscheme ended with status 3'],
        ['', '', 0, 0, 'oh no'],
      ],
    ])
  })
})

describeNewest('the plugin', (editor) => {
  test('builds above a folder of templates, and replaces files only with !', async () => {
    const folder = project({
      'templates/a.colortemplate': template('a', 'helpfile', 'New', 'endhelpfile'),
      'doc/a.txt': 'Mine',
    })
    const answers = await edit(editor, folder, [
      'edit templates/a.colortemplate',
      '=b:colortemplate_outdir',
      'Colortemplate',
      "=[Message(), readfile('doc/a.txt'), isdirectory('colors')]",
      'Colortemplate!',
      "=[Quickfix(), winnr('$'), Message()]",
    ])
    expect(answers).toEqual([
      folder,
      ['doc/a.txt exists (add ! to replace it)', ['Mine'], 0],
      [[], 1, like(/^Wrote 2 files/)],
    ])
    expect(read(folder, 'doc/a.txt')).toContain('New')
    expect(read(folder, 'colors/a.vim')).toContain('#eeeeee')
  })

  test('builds what is not saved, and leaves the template alone', async () => {
    const text = template('a', 'Include: _part', "#const x = get(g:, 'x', '')")
    const folder = project({ 'a.colortemplate': text, _part: 'Color: red #ff0000 9\n' })
    const answers = await edit(editor, folder, [
      'edit a.colortemplate',
      `call append('$', 'Title red none /gui +x "é😀" rde none')`,
      'Colortemplate!',
      "=[Quickfix()[0], getline('.')[col('.') - 1 :], &modified]",
      "call setline('$', 'Title red none') | Colortemplate! out",
    ])
    expect(answers).toEqual([[['E', 'a.colortemplate', 9, 33, like(/'rde'/)], 'rde none', 1]])
    expect(read(folder, 'out/colors/a.vim')).toMatch(/Title .*#ff0000/)
    expect(read(folder, 'a.colortemplate')).toBe(text)
    expect(readdirSync(folder).sort()).toEqual(['_part', 'a.colortemplate', 'node_modules', 'out'])
  })

  test('builds all templates that it can, and no other source', async () => {
    const folder = project({
      'a.colortemplate': template('a'),
      'b.colortemplate': template('b', 'Title'),
      'c.colortemplate': template('c'),
      '_part.colortemplate': 'Title',
      'other.js': 'throw 1',
      'out/colors/c.vim': 'Mine',
    })
    const answers = await edit(editor, folder, ['edit _part.colortemplate', 'ColortemplateAll out', '=Quickfix()'])
    expect(answers).toEqual([
      [
        ['E', 'b.colortemplate', 7, 6, like(/expected/)],
        ['E', '', 0, 0, like(/^out.colors.c.vim exists/)],
      ],
    ])
    expect(listing(join(folder, 'out'))).toEqual(['colors/a.vim', 'colors/c.vim'])
    expect(read(folder, 'out/colors/c.vim')).toBe('Mine')
  })

  test('lists findings, with notes on request, and shows statistics', async () => {
    const folder = scratch({ 'a.colortemplate': template('a', 'String ink none', 'Color: spare #123456 ~') })
    const [plain, noted, stats] = await edit(editor, folder, [
      `let g:vimcolorscheme_command = '${CLI}' | let $FORCE_COLOR = 1`,
      'edit a.colortemplate',
      'ColortemplateCheck',
      '=Quickfix()',
      'ColortemplateCheck!',
      '=Quickfix()',
      'ColortemplateStats',
      "=[&buftype, getline(1), Drawn(4, '#eeeeee  #')]",
    ])
    expect(plain).toContainEqual(['E', 'a.colortemplate', 7, 1, like(/String cannot be seen.*\[invisible\].*in gui/)])
    expect(noted).toContainEqual(['N', 'a.colortemplate', 8, 8, like(/spare.*\[unused-color\]/)])
    expect(noted.filter(([type]) => type !== 'N')).toEqual(plain)
    expect(stats).toEqual(['nofile', 'a, dark: 3 colors', '#eeeeee'])
    expect(listing(folder)).toEqual(['a.colortemplate'])
  })

  test('asks for the output folder, which :make then uses', async () => {
    const folder = project({ 'a.colortemplate': template('a', 'Title snow ikn ; x:1:2: error: no'), 'b c/keep': '' })
    const answer = (keys) => [`call feedkeys(":ColortemplateOutdir\\r${keys}", 'xt')`, '=b:colortemplate_outdir']
    const answers = await edit(editor, folder, [
      'edit a.colortemplate',
      'compiler vimcolorscheme',
      ...['\\r', 'missing\\r', 'b\\t\\r'].flatMap(answer),
      'silent make',
      '=Quickfix()',
      'silent $delete | write | silent make',
    ])
    expect(answers).toEqual([
      folder,
      folder,
      join(folder, 'b c'),
      [['E', 'a.colortemplate', 7, 12, like(/'ikn'[^]*hint: .*'ink'/)]],
    ])
    expect(listing(join(folder, 'b c'))).toEqual(['colors/a.vim', 'keep'])
  })
})
