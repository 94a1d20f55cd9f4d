import { resolve } from 'node:path'
import { isCurrent } from '../host/plugin.js'
import { sourcesIn } from '../host/sources.js'
import { shownPath } from '../host/system-error.js'
import { exists, type FileToWrite } from '../host/write.js'
import { UsageError, type Run } from './command.js'
import { compileAll, targetOf, withoutClashes, writeSchemes } from './compile.js'
import { counted, say } from './output.js'
import { report } from './report.js'

function checkCurrent(files: readonly FileToWrite[]): boolean {
  const stale = files.filter((file) => !isCurrent(file))
  const hint = 'build again without --check'
  report(
    stale.map(({ path }) => ({ message: `${shownPath(path)} is ${exists(path) ? 'out of date' : 'missing'}`, hint })),
  )
  if (stale.length === 0 && files.length > 0) say(`${counted(files.length, 'file')} up to date`)
  return stale.length === 0
}

export const run: Run = async (invocation) => {
  const job = {
    out: resolve(invocation.value('out') ?? 'dist'),
    target: targetOf(invocation),
    force: invocation.has('force'),
  }
  if (invocation.has('watch')) {
    if (invocation.has('check')) throw new UsageError('--check and --watch do not go together')
    return (await import('./watch.js')).buildAndWatch(invocation.operands, job)
  }
  const results = await compileAll([...new Set(invocation.operands.flatMap(sourcesIn))], job)
  const { sound, faults } = withoutClashes(results)
  report(faults)
  if (!invocation.has('check')) await writeSchemes(sound, job.out)
  else if (!checkCurrent(sound.flatMap(({ files }) => files))) return 1
  return faults.length > 0 ? 1 : 0
}
