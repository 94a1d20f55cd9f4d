import { commit } from '../../host/files/commit.js'
import { confirmReplacing } from '../../host/files/confirm.js'
import { exists } from '../../host/files/write.js'
import { helpTags } from '../../host/output/help-tags.js'
import { replacedInputs } from '../../host/output/ownership.js'
import {
  isCurrent,
  languageFor,
  outputOf,
  placedIn,
  shadowing,
  withoutRepeatedFiles,
} from '../../host/output/plugin.js'
import { userFolder } from '../../host/output/user-folder.js'
import { failOn } from '../../model/diagnostic.js'
import { READERS } from '../../model/model.js'
import { chosen } from '../choose.js'
import { UsageError, type Run } from '../command.js'
import { targetOf } from '../compile.js'
import { fileOf, loadAndWarn } from '../load.js'
import { say } from '../terminal/output.js'
import { report } from '../terminal/report.js'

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
  const inputs = new Set<string>()
  const models = await loadAndWarn(await fileOf(invocation.operands[0] ?? ''), inputs)
  const schemes = chosen(models, invocation.value('scheme')).map((model) => ({
    model,
    language: target ?? languageFor(editor, model),
  }))
  const outputs = schemes.map(({ model, language }) => outputOf(model, language))
  const files = placedIn(
    folder,
    withoutRepeatedFiles(outputs.flatMap((output) => output.files)).filter(({ path }) => !path.startsWith('extras/')),
  )
  failOn(replacedInputs(files, inputs))
  const different = files.filter((file) => exists(file.path) && !isCurrent(file)).map(({ path }) => path)
  if (!invocation.has('force')) await confirmReplacing(different, 'pass --force')
  await commit([...files, ...helpTags(folder, files)])
  for (const { path } of files) say(`installed ${path}`)
  for (const { model, language } of schemes) {
    report(model.notes ?? [], 'note')
    report(shadowing(folder, model.name, language), 'warning')
    say(`In ${editor === 'vim' ? 'Vim' : 'Neovim'}, run :colorscheme ${model.name}`)
  }
  return 0
}
