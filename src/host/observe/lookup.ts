// Finds a scheme by the name that `:colorscheme` takes.
import { readdirSync } from 'node:fs'
import { dirname, join, parse, resolve } from 'node:path'
import { fail, quote, suggest } from '../../model/diagnostic.js'
import { EDITORS } from '../../model/model.js'
import { findEditors, installedEditors, type EditorProgram } from '../editor/find.js'
import { sandbox } from '../editor/sandbox.js'
import { withScratchFolder } from '../files/cleanup.js'
import { siblings } from '../files/text.js'
import { neovimFolder, userFolder } from '../output/user-folder.js'
import { RUNTIME_PATH } from './scripts.js'

function inside(folder: string): string[] {
  try {
    return readdirSync(folder)
      .sort()
      .map((name) => join(folder, name))
  } catch {
    return []
  }
}

const packagesIn = (folders: readonly string[], kind: 'start' | 'opt'): string[] =>
  folders.flatMap((folder) => inside(join(folder, 'pack'))).flatMap((pack) => inside(join(pack, kind)))

/**
 * The folders that `:colorscheme` searches, in three rounds: the user's own with those of plugin managers, then the
 * editor's own, and then packages.
 */
async function foldersOf(editor: EditorProgram, scratch: string): Promise<string[][]> {
  const data = neovimFolder('data')
  const own = editor.neovim ? [userFolder('nvim'), join(data, 'site'), data] : [userFolder('vim')]
  const managed = own.flatMap((folder) => ['plugged', 'bundle', 'lazy'].flatMap((name) => inside(join(folder, name))))
  const runtime = (await sandbox(editor, scratch)([{ script: RUNTIME_PATH }], {})) as string[]
  // The `start` packages are on the runtime path, ahead of the editor's own, by the time that a user asks for a scheme.
  return [
    [...own, ...managed, ...packagesIn(own, 'start')],
    runtime,
    [...packagesIn(runtime, 'start'), ...packagesIn([...own, ...runtime], 'opt')],
  ]
}

/** A scheme that the user installed for either editor comes before one that is bundled with the other. */
export async function lookUp(name: string, named: readonly string[]): Promise<string> {
  const editors = named.length > 0 ? await findEditors(named, []) : await installedEditors(EDITORS)
  const rounds = await withScratchFolder((scratch) =>
    Promise.all(
      editors.map(async (editor) =>
        (await foldersOf(editor, scratch)).map((folders, round) => ({ editor, folders, round })),
      ),
    ),
  )
  const schemes = rounds
    .flat()
    .sort((a, b) => a.round - b.round)
    .flatMap(({ editor, folders }) => {
      const files = folders.flatMap((folder) => inside(join(folder, 'colors')))
      const withSuffix = (suffix: string): string[] => files.filter((path) => path.endsWith(suffix))
      // In one folder, Neovim prefers NAME.vim to NAME.lua.
      const readable = [...withSuffix('.vim'), ...(editor.neovim ? withSuffix('.lua') : [])]
      return folders.flatMap((folder) => readable.filter((path) => dirname(dirname(path)) === resolve(folder)))
    })
  const hint =
    suggest(name, [...siblings(name), ...schemes.map((path) => parse(path).name)]) ??
    (editors.length === 0 ? 'a scheme is found by its name only if vim or nvim is on the PATH' : undefined)
  return (
    schemes.find((path) => parse(path).name === name) ??
    fail(`there is no file or folder ${quote(name)}, and no scheme of that name`, { hint })
  )
}
