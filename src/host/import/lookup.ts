// Finds a scheme by the name that `:colorscheme` takes.
import { readdirSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, parse } from 'node:path'
import { fail, quote, suggest } from '../../scheme/diagnostic.js'
import type { Editor } from '../editor.js'
import { userFolder } from '../user-folder.js'
import type { Ask } from './sandbox.js'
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

/** A folder on the runtime path, its packages, and the plugins that the common managers keep in it. */
function withPlugins(folder: string): string[] {
  const packages = inside(join(folder, 'pack')).flatMap((pack) => [join(pack, 'start'), join(pack, 'opt')])
  return [folder, ...[...packages, ...['plugged', 'bundle', 'lazy'].map((name) => join(folder, name))].flatMap(inside)]
}

async function schemesOf({ neovim }: Editor, ask: Ask): Promise<string[]> {
  const { XDG_DATA_HOME, NVIM_APPNAME } = process.env
  const data = join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), NVIM_APPNAME || 'nvim')
  const own = neovim ? [userFolder('nvim'), join(data, 'site'), data] : [userFolder('vim')]
  const folders = [...own, ...((await ask([{ script: RUNTIME_PATH }], {})) as string[])].flatMap(withPlugins)
  return folders
    .flatMap((folder) => inside(join(folder, 'colors')))
    .filter((path) => path.endsWith('.vim') || (neovim && path.endsWith('.lua')))
}

export async function lookUp(
  name: string,
  editors: readonly (readonly [Editor, Ask])[],
): Promise<{ file: string; editor: Editor; ask: Ask }> {
  const names: string[] = []
  for (const [editor, ask] of editors) {
    const schemes = await schemesOf(editor, ask)
    const file = schemes.find((path) => parse(path).name === name)
    if (file !== undefined) return { file, editor, ask }
    names.push(...schemes.map((path) => parse(path).name))
  }
  return fail(`there is no file ${quote(name)}, and no scheme of that name`, { hint: suggest(name, names) })
}
