// Finds a scheme by the name that `:colorscheme` takes.
import { readdirSync } from 'node:fs'
import { join, parse } from 'node:path'
import { fail, quote, suggest } from '../../model/diagnostic.js'
import type { EditorProgram } from '../editor/find.js'
import type { Ask } from '../editor/sandbox.js'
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

/** As `:colorscheme` searches: the runtime path, then `start` packages, then `opt` ones. Managers add to the path's head. */
function searched(own: readonly string[], runtime: readonly string[]): string[] {
  const managed = own.flatMap((folder) => ['plugged', 'bundle', 'lazy'].flatMap((name) => inside(join(folder, name))))
  const packs = [...own, ...runtime].flatMap((folder) => inside(join(folder, 'pack')))
  const packages = ['start', 'opt'].flatMap((kind) => packs.flatMap((pack) => inside(join(pack, kind))))
  return [...own, ...managed, ...runtime, ...packages]
}

async function schemesOf({ neovim }: EditorProgram, ask: Ask): Promise<string[]> {
  const data = neovimFolder('data')
  const own = neovim ? [userFolder('nvim'), join(data, 'site'), data] : [userFolder('vim')]
  return searched(own, (await ask([{ script: RUNTIME_PATH }], {})) as string[])
    .flatMap((folder) => inside(join(folder, 'colors')))
    .filter((path) => path.endsWith('.vim') || (neovim && path.endsWith('.lua')))
}

export async function lookUp(
  name: string,
  editors: readonly (readonly [EditorProgram, Ask])[],
): Promise<{ file: string; editor: EditorProgram; ask: Ask }> {
  const names: string[] = []
  for (const [editor, ask] of editors) {
    const schemes = await schemesOf(editor, ask)
    const file = schemes.find((path) => parse(path).name === name)
    if (file !== undefined) return { file, editor, ask }
    names.push(...schemes.map((path) => parse(path).name))
  }
  return fail(`there is no file ${quote(name)}, and no scheme of that name`, { hint: suggest(name, names) })
}
