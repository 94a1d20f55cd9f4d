import { resolve } from 'node:path'
import { commit } from '../../host/files/commit.js'
import { shownPath } from '../../host/files/system-error.js'
import { exists } from '../../host/files/write.js'
import { importScheme } from '../../host/import/import.js'
import { fail, quote } from '../../model/diagnostic.js'
import { UsageError, type Run } from '../command.js'
import { fileOf } from '../load.js'
import { say } from '../terminal/output.js'
import { withProgress } from '../terminal/progress.js'
import { report } from '../terminal/report.js'

function readGlobal(pair: string): [string, unknown] {
  const [, name, text = ''] = /^(?:g:)?([a-z_][\w#]*)=(.*)$/is.exec(pair) ?? []
  if (name === undefined) throw new UsageError(`--let cannot be ${quote(pair)}`, 'write it as NAME=VALUE')
  try {
    return [name, JSON.parse(text.replace(/^v:(?=true$|false$)/, ''))]
  } catch {
    return [name, text.replace(/^'(.*)'$/s, '$1')]
  }
}

export const run: Run = async (invocation) => {
  const out = invocation.value('out')
  if (out === undefined) throw new UsageError('missing --out', 'name the source to write, as in --out scheme.ts')
  if (!/\.m?[jt]s$/i.test(out)) throw new UsageError(`--out cannot be ${quote(out)}`, "a source's name ends in .ts")
  const globals = Object.fromEntries(invocation.values('let').map(readGlobal))
  if (exists(out) && !invocation.has('force'))
    fail(`${shownPath(out)} already exists`, { hint: 'pass --force to replace it' })
  const job = {
    editors: invocation.values('editor'),
    derive: invocation.has('derive'),
    setup: invocation.values('setup').join('\n'),
    globals,
  }
  const file = resolve(await fileOf(invocation.operands[0] ?? '', job.editors))
  const { source, same, warnings, notes } = await withProgress((tell) =>
    importScheme(file, {
      ...job,
      onProgress: (done, total) => tell('loading the scheme in the editors', done, total),
    }),
  )
  await commit([{ path: out, text: source }])
  report(warnings, 'warning')
  report(notes, 'note')
  say(`wrote ${shownPath(out)}`)
  if (same !== undefined) say(`Built and compared: it looks the same in ${same}.`)
  return 0
}
