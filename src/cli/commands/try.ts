import { findEditors } from '../../host/editor/find.js'
import { tryInEditor } from '../../host/editor/try.js'
import { checkSource } from '../../host/loader/sources.js'
import type { Run } from '../command.js'

export const run: Run = async (invocation) => {
  const [source = '', ...files] = invocation.operands
  checkSource(source)
  const preferred = [process.env.VISUAL, process.env.EDITOR].filter((program): program is string =>
    /^\S*vim[\w.-]*$/.test(program ?? ''),
  )
  const [editor] = await findEditors(invocation.value('editor'), [...new Set([...preferred, 'vim', 'nvim'])])
  return (await tryInEditor(source, editor, files.length > 0 ? files : [source])) === 0 ? 0 : 1
}
