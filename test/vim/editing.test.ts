// What the plugin does without the command: file types, syntax and indenting.
import { expect, test } from 'vitest'
import { scratch } from '../support/files'
import { describeEach, edit, template } from './editor'

/** Each line, with the kind of syntax item that some of its words are. */
const SYNTAX = [
  ['Description: red; not a comment', { Description: 'Directive', red: 'Text', not: 'Text' }],
  ['Short\u00a0NAME : a ; remark', { NAME: 'Directive', remark: 'Comment' }],
  ['Colour: x', { Colour: 'Unknown' }],
  ['Color: red#ff0000 9 Red ; remark', { red: 'Swatch', '#': 'Hex', 9: 'Number', remark: 'Comment' }],
  ['Color: Title rgb(1, 2, 3) ~', { Title: 'Swatch' }],
  ['Term colors: red', { red: 'Swatch' }],
  ['  red red', { ' \\zsred red': 'Swatch' }],
  ['Title red red red red', { Title: 'Swatch' }],
  ['Title red none s=darkred bold', { Title: 'Group', none: 'Keyword', 's=': 'Attribute', red: 'Word', bold: 'Style' }],
  ['  /gui +x 1 omit red', { gui: 'Environment', x: 'Discriminator', 1: 'Number', red: 'Swatch' }],
  ['Include -> Title', { Include: 'Group', '->': 'Arrow', Title: 'Target' }],
  ['@markup.link red none # remark', { link: 'Group', remark: 'Comment' }],
  ["#if get(g:, '@optionprefix_x', 0)", { if: 'Command', option: 'Field', _x: 'CodeString' }],
  ['  Conceal red none t=italic', { Conceal: 'Group', 't=': 'Attribute', italic: 'Style' }],
  ['; vimcolorscheme: allow contrast', { allow: 'Pragma' }],
  ['verbatim', { verbatim: 'Fence' }],
  ['hi X guifg=@guired ctermfg=@term256red', { 'red ': 'Swatch', red$: 'Swatch', X: 'Block' }],
  ['endverbatim', { verbatim: 'Fence' }],
  ['auxfile doc/@shortname.txt', { auxfile: 'Fence', short: 'Field' }],
  ['Note: red; see me@example.org', { Note: 'Block', red: 'Block', see: 'Block', example: 'Block' }],
  ['endauxfile', { auxfile: 'Fence' }],
]

const INDENTED = `Term colors: a b c d e f g h
             a b c d e f g h
Normal a b
  /gui
    +x 1 omit none
       2 omit a
  /256 a b
Title -> Normal
  +y true a b
verbatim
      #if
   keep: this
endverbatim
#if x
  Todo a b
#else
  Color: c #fff 15
#endif
#if y
Variant: 8
Error a b`.split('\n')

const type = (keys) => `call feedkeys("${keys}", 'xt') | doautocmd TextChanged`

describeEach('editing a template', (editor) => {
  test('detects templates and what they include, and cleans up after itself', async () => {
    const folder = scratch({ 'a.colortemplate': template('a', 'Include: _part'), _part: '# x\n', _other: 'x\n' })
    const answers = await edit(editor, folder, [
      ...['_other', '_part', 'new.colortemplate'].flatMap((file) => [`edit ${file}`, '=&filetype']),
      "=[&commentstring, exists(':ColortemplateAll')]",
      'set filetype=text',
      "=[&indentexpr, exists(':ColortemplateAll'), exists('b:colortemplate_outdir')]",
    ])
    expect(answers).toEqual(['', 'colortemplate', 'colortemplate', ['; %s', 2], ['', 0, 0]])
  })

  test('tells the parts of both versions apart', async () => {
    const folder = scratch({ 'a.colortemplate': SYNTAX.map(([line]) => line).join('\n') })
    const kinds = SYNTAX.map(([, words], i) => `=map(${JSON.stringify(words)}, {word -> Kind(${i + 1}, word)})`)
    expect(await edit(editor, folder, ['edit a.colortemplate', ...kinds])).toEqual(SYNTAX.map(([, words]) => words))
  })

  test('draws each name in its color, by section and by buffer, after edits and after :colorscheme', async () => {
    const folder = scratch({
      'a.colortemplate': [
        'Background: dark',
        'Color: sky #87afff 111',
        'Include: _part',
        'Title sky coral',
        'Background: light',
        'Color: sky rgb(0, 0, 135) ~',
        'Title sky none',
      ].join('\n'),
      _part: 'Color: coral "light coral" 210\nTodo sky none\nInclude: _part\n',
      'b.colortemplate': 'Color: sky #0f0 46\n',
    })
    const answers = await edit(editor, folder, [
      'edit a.colortemplate',
      "=[Drawn(2, 'sky'), Drawn(4, 'sky'), Drawn(4, 'coral'), Drawn(6, 'sky'), Drawn(7, 'sky')]",
      "=[Drawn(4, 'sky', 'fg', 'cterm'), Drawn(7, 'sky', 'fg', 'cterm')]",
      'split b.colortemplate',
      'colorscheme desert',
      "=Drawn(1, 'sky')",
      'edit _part',
      "=Drawn(2, 'sky')",
      'close',
      "=[Drawn(4, 'sky'), Drawn(4, 'sky', 'bg'), Drawn(7, 'sky', 'bg')]",
      type('2Gf#lcwffd700\\eggO\\e'),
      "=[Drawn(5, 'sky'), Drawn(8, 'sky')]",
      type('3Gdd'),
      "=[Kind(4, 'sky'), Drawn(7, 'sky')]",
    ])
    expect(answers).toEqual([
      ['#87afff', '#87afff', '#f08080', '#000087', '#000087'],
      ['111', '18'],
      '#00ff00',
      '#87afff',
      ['#87afff', '', '#bcbcbc'],
      ['#ffd700', '#000087'],
      ['Word', '#000087'],
    ])
  })

  test('indents overrides and conditions, and leaves blocks alone', async () => {
    const shifted = INDENTED.map((line) => (/^ +(#if|keep)/.test(line) ? line : line.trimStart()))
    const answers = await edit(editor, scratch({ 'a.colortemplate': shifted.join('\n') }), [
      'edit a.colortemplate',
      'silent normal gg=G',
      "=getline(1, '$')",
      type('Go/8 a b\\rCursor a b\\r; one\\rtwo\\e'),
      "=getline(line('$') - 3, '$')",
    ])
    expect(answers).toEqual([INDENTED, ['  /8 a b', 'Cursor a b', '; one', '; two']])
  })
})
