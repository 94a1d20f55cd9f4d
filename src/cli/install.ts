import { confirmReplacing } from '../host/confirm.js'
import { helpTags } from '../host/help-tags.js'
import { outputOf } from '../host/output.js'
import { isCurrent, languageFor, placedIn, shadowing } from '../host/plugin.js'
import { userFolder } from '../host/user-folder.js'
import { exists } from '../host/write.js'
import { READERS } from '../model/model.js'
import { UsageError, type Run } from './command.js'
import { commit } from './commit.js'
import { targetOf } from './compile.js'
import { loadAndWarn } from './load.js'
import { say } from './output.js'
import { report } from './report.js'

export const run: Run = async (invocation) => {
  const editor = invocation.value('editor') === 'nvim' ? 'nvim' : 'vim'
  const target = targetOf(invocation)
  if (target && !READERS[target].includes(editor)) {
    throw new UsageError(
      editor === 'vim' ? 'Vim cannot read a Lua scheme' : 'Neovim cannot read Vim9 script',
      'change --editor or --target',
    )
  }
  const folder = userFolder(editor)
  const schemes = (await loadAndWarn(invocation.operands[0] ?? '')).map((model) => ({
    model,
    language: target ?? languageFor(editor, model),
  }))
  const outputs = await Promise.all(schemes.map(({ model, language }) => outputOf(model, language)))
  const files = placedIn(
    folder,
    outputs.flatMap((output) => output.files).filter(({ path }) => !path.startsWith('extras/')),
  )
  const different = files.filter((file) => exists(file.path) && !isCurrent(file)).map(({ path }) => path)
  if (!invocation.has('force')) await confirmReplacing(different, 'pass --force')
  await commit([...files, ...helpTags(folder, files)])
  for (const { path } of files) say(`installed ${path}`)
  for (const { model, language } of schemes) {
    report(shadowing(folder, model.name, language), 'warning')
    say(`In ${editor === 'vim' ? 'Vim' : 'Neovim'}, run :colorscheme ${model.name}`)
  }
  return 0
}
