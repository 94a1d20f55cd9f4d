// How the plugin is installed, and how it gets along with Colortemplate.
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { put, scratch } from '../support/files'
import { describeEach, describeNewest, edit, PLUGIN } from './editor'

/** Stand-ins for Colortemplate, which is in legacy script in version 2 and in Vim9 script in version 3. */
const PEERS = {
  2: {
    'autoload/colortemplate.vim': '',
    'ftplugin/colortemplate.vim': "if !exists('b:did_ftplugin') | let b:did_ftplugin = 1 | let b:peer = 1 | endif\n",
    'syntax/colortemplate.vim': "if !exists('b:current_syntax') | let b:current_syntax = 'peer' | endif\n",
  },
  3: {
    'autoload/colortemplate.vim': 'vim9script\n',
    'ftplugin/colortemplate.vim': "vim9script\nif !exists('b:did_ftplugin')\nb:did_ftplugin = 1\nb:peer = 1\nendif\n",
    'syntax/colortemplate.vim': "vim9script\nif !exists('b:current_syntax')\nb:current_syntax = 'peer'\nendif\n",
  },
}

const OURS = `set runtimepath^=${PLUGIN}`
const PLACES = [
  ['before it', 'peer', (home) => [OURS, `set runtimepath^=${home}/peer`]],
  ['after it', 'peer', (home) => [OURS, `set runtimepath+=${home}/peer`]],
  ['a start package', 'pack/a/start/peer', (home) => [OURS, `set packpath^=${home}`]],
  ['an opt package', 'pack/a/opt/peer', (home) => [OURS, `set packpath^=${home}`, 'packadd! peer']],
]
const WHO = "=[get(b:, 'peer'), b:current_syntax, exists(':ColortemplateAll'), &indentexpr != '']"

describeNewest('the plugin', (editor) => {
  test.for(PLACES)('yields to a Colortemplate that can run, if that is %s', async ([, place, setup]) => {
    for (const [version, files] of Object.entries(PEERS)) {
      const home = scratch()
      put(join(home, place), files)
      // Neovim reports each Vim9 script that it reads.
      expect(await edit(editor, home, ['silent! edit a.colortemplate', WHO], setup(home))).toEqual([
        editor.neovim && version === '3' ? [0, 'colortemplate', 2, 1] : [1, 'peer', 0, 0],
      ])
    }
  })

  test('yields to an opt package that is not added yet', async () => {
    const home = scratch()
    put(join(home, 'pack/a/opt/peer'), PEERS[2])
    const steps = ['edit a.colortemplate', "=exists(':ColortemplateAll')", 'packadd peer', 'edit b.colortemplate', WHO]
    expect(await edit(editor, home, steps, [OURS, `set packpath^=${home}`])).toEqual([0, [1, 'peer', 0, 0]])
  })
})

describeEach('the plugin', (editor) => {
  test("works when it is added after :filetype on, and beside the user's own ftplugin", async () => {
    const home = scratch({ 'ftplugin/colortemplate.vim': 'let s:own = 7\nlet b:peer = s:own\n' })
    const setup = ['filetype on', `set runtimepath^=${home} runtimepath+=${PLUGIN}`]
    expect(await edit(editor, home, ['edit a.colortemplate', WHO], setup)).toEqual([[7, 'colortemplate', 2, 1]])
  })

  test('has current help tags, and links that lead somewhere', async () => {
    const folder = scratch()
    const read = (root, file) => readFileSync(join(root, file), 'utf8')
    cpSync(join(PLUGIN, 'doc/vimcolorscheme.txt'), join(folder, 'doc/vimcolorscheme.txt'))
    const links = [...read(folder, 'doc/vimcolorscheme.txt').matchAll(/\|(\S*vimcolorscheme\S*)\|/g)]
    const steps = ['helptags doc', 'filetype plugin off', 'help :ColortemplateCheck', "=getline('.')"]
    expect(await edit(editor, folder, steps)).toEqual([expect.stringContaining(':ColortemplateCheck*')])
    expect(read(PLUGIN, 'doc/tags')).toBe(read(folder, 'doc/tags'))
    for (const [, link] of links) expect(read(PLUGIN, 'doc/tags')).toContain(`/*${link}*`)
  })
})
