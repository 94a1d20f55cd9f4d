import { importScheme } from '../host/import/import.js'
import { shownPath } from '../host/system-error.js'
import { exists } from '../host/write.js'
import { fail, quote } from '../model/diagnostic.js'
import { UsageError, type Run } from './command.js'
import { commit } from './commit.js'
import { DIAGNOSTICS, isTerminal, say, write } from './output.js'
import { report } from './report.js'

const PATIENCE_MS = 1000

function readGlobal(pair: string): [string, unknown] {
  const [, name, text = ''] = /^(?:g:)?([a-z_][\w#]*)=(.*)$/is.exec(pair) ?? []
  if (name === undefined) throw new UsageError(`--let cannot be ${quote(pair)}`, 'write it as NAME=VALUE')
  try {
    return [name, JSON.parse(text.replace(/^v:(?=true$|false$)/, ''))]
  } catch {
    return [name, text.replace(/^'(.*)'$/s, '$1')]
  }
}

/** Says how far the work is, once it has taken long enough to wonder. */
function progress(): { update: (done: number, total: number) => void; stop: () => void } {
  const live = isTerminal(DIAGNOSTICS)
  let [state, shown] = ['', '']
  const timer = setInterval(() => {
    const line = `loading the scheme in the editor${state}...`
    if (line !== shown) write(DIAGNOSTICS, live ? `\r\x1b[K${line}` : `${line}\n`)
    shown = line
  }, PATIENCE_MS)
  return {
    update: (done, total) => (state = ` (${done} of ${total})`),
    stop: () => {
      clearInterval(timer)
      if (live && shown) write(DIAGNOSTICS, '\r\x1b[K')
    },
  }
}

export const run: Run = async (invocation) => {
  const out = invocation.value('out')
  if (out === undefined) throw new UsageError('missing --out', 'name the source to write, as in --out scheme.ts')
  if (!/\.m?[jt]s$/i.test(out)) throw new UsageError(`--out cannot be ${quote(out)}`, "a source's name ends in .ts")
  const globals = Object.fromEntries(invocation.values('let').map(readGlobal))
  if (exists(out) && !invocation.has('force'))
    fail(`${shownPath(out)} already exists`, { hint: 'pass --force to replace it' })
  const { update, stop } = progress()
  const request = {
    scheme: invocation.operands[0] ?? '',
    editor: invocation.value('editor'),
    derive: invocation.has('derive'),
    globals,
  }
  const { source, warnings, notes } = await importScheme({ ...request, onProgress: update }).finally(stop)
  await commit([{ path: out, text: source }])
  report(warnings, 'warning')
  report(notes, 'note')
  say(`wrote ${shownPath(out)}`)
  return 0
}
