import { commit } from '../../host/files/commit.js'
import { shownPath } from '../../host/files/system-error.js'
import { foreignFiles } from '../../host/output/ownership.js'
import { placedIn, withoutRepeatedFiles } from '../../host/output/plugin.js'
import { isShared, withSharedFilesJoined } from '../../host/output/shared-files.js'
import { diagnosticsOf, fail, failOn } from '../../model/diagnostic.js'
import type { ExtraFile, Model } from '../../model/model.js'
import { PORT_NAMES, readPorts, type PortName } from '../../ports/names.js'
import { portFiles } from '../../ports/port-files.js'
import { chosen } from '../choose.js'
import { UsageError, type Run } from '../command.js'
import { fileOf, loadAndWarn } from '../load.js'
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

/** Different names can come to one path, as `a-b` and `a.b` do for airline. */
function refuseClashes(schemes: readonly { model: Model; files: readonly ExtraFile[] }[]): void {
  const owners = new Map<string, { name: string; file: ExtraFile }>()
  for (const { model, files } of schemes) {
    for (const file of files) {
      const { path, text } = file
      const other = owners.get(path.toLowerCase())
      if (other && other.file.text !== text && !isShared(other.file, file)) {
        fail(`'${other.name}' and '${model.name}' both make ${path}`, {
          hint: 'rename one of the two',
          position: model.position,
        })
      }
      owners.set(path.toLowerCase(), { name: model.name, file })
    }
  }
}

export const run: Run = async (invocation) => {
  const names = askedPorts(invocation.values('to'))
  const models = chosen(await loadAndWarn(await fileOf(invocation.operands[0] ?? '')), invocation.value('scheme'))
  const wantsAll = names.length === PORT_NAMES.length
  const schemes = models.map((model) => ({ model, ...portFiles(model, names, wantsAll ? model.ownPortFiles : []) }))
  refuseClashes(schemes)
  const joined = withoutRepeatedFiles(withSharedFilesJoined(schemes).flatMap((scheme) => scheme.files))
  const files = placedIn(invocation.value('out') ?? 'dist', joined)
  if (!invocation.has('force')) failOn(foreignFiles(files))
  await commit(files)
  for (const { path } of files) say(`wrote ${shownPath(path)}`)
  report(
    schemes.flatMap(({ notes }) => notes.map((message) => ({ message }))),
    'note',
  )
  return 0
}
