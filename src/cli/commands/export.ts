import { commit } from '../../host/files/commit.js'
import { shownPath } from '../../host/files/system-error.js'
import { foreignFiles } from '../../host/output/ownership.js'
import { placedIn } from '../../host/output/plugin.js'
import { withSharedFilesJoined } from '../../host/output/shared-files.js'
import { clashesIn, withoutRepeatedFiles } from '../../model/clashes.js'
import { diagnosticsOf, fail, failOn } from '../../model/diagnostic.js'
import { PORT_NAMES, readPorts, type PortName } from '../../ports/names.js'
import { portFiles } from '../../ports/port-files.js'
import * as PORTS from '../../ports/programs/index.js'
import { chosen } from '../choose.js'
import { UsageError, type Run } from '../command.js'
import { jobOf, loadAndWarn, sourceOf } from '../load.js'
import { say } from '../terminal/output.js'
import { report } from '../terminal/report.js'

function askedPorts(values: readonly string[]): PortName[] {
  const names = values.flatMap((value) => value.split(',')).filter((name) => name.trim() !== '')
  if (names.length === 0) throw new UsageError('missing --to', `name 'all', or some of ${PORT_NAMES.join(', ')}`)
  try {
    return readPorts(names)
  } catch (error) {
    const [fault] = diagnosticsOf(error)
    throw fault ? new UsageError(fault.message, fault.hint) : error
  }
}

export const run: Run = async (invocation) => {
  const names = askedPorts(invocation.values('to'))
  const kinds = names.map((name) => PORTS[name].kind)
  const job = jobOf(invocation, {
    detail: kinds.every((kind) => kind === 'terminal') ? 'colors' : 'looks',
    // Only Neovim has the captures that such a port goes by.
    forEditors: kinds.includes('code') ? ['nvim'] : [],
  })
  const models = chosen(
    await loadAndWarn(await sourceOf(invocation.operands[0] ?? '', job), job),
    invocation.value('scheme'),
  )
  const wantsAll = names.length === PORT_NAMES.length
  const schemes = models.map((model) => ({ model, ...portFiles(model, names, wantsAll ? model.ownPortFiles : []) }))
  const joined = withSharedFilesJoined(schemes).flatMap(({ model, files }) => files.map((file) => ({ ...file, model })))
  // Different names can come to one path, as `a-b` and `a.b` do for airline.
  for (const [first, { model, path }] of clashesIn(joined))
    fail(`'${first.model.name}' and '${model.name}' both make ${path}`, {
      hint: 'rename one of the two',
      position: model.position,
    })
  const files = placedIn(invocation.value('out') ?? 'dist', withoutRepeatedFiles(joined))
  if (!invocation.has('force')) failOn(foreignFiles(files))
  await commit(files)
  for (const { path } of files) say(`wrote ${shownPath(path)}`)
  report(
    schemes.flatMap(({ notes }) => notes.map((message) => ({ message }))),
    'note',
  )
  return 0
}
