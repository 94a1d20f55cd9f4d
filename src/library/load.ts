import { callerPosition } from '../dsl/position.js'
import { addToRunningModule } from '../host/loader/nesting.js'
import { installedAs, isModule, isTemplate } from '../host/sources/kinds.js'
import type { Model } from '../model/model.js'
import { readPath, withFaultsAt } from './arguments.js'
import { loadSource } from './load-source.js'
import { toScheme, type Scheme } from './scheme.js'

let lastInLine: Promise<unknown> = Promise.resolve()

/** One script keeps all processors busy with editors, and Node warns of the signal handlers that several would need. */
function inTurn(work: () => Promise<Model[]>): Promise<Model[]> {
  const result = lastInLine.then(work)
  lastInLine = result.catch(() => undefined)
  return result
}

async function modelsFor(source: string): Promise<Model[]> {
  const inputs = new Set<string>()
  const work = async (): Promise<Model[]> => loadSource((await installedAs(source))?.file ?? source, inputs)
  try {
    return await (isModule(source) || isTemplate(source) ? work() : inTurn(work))
  } finally {
    addToRunningModule(inputs)
  }
}

/**
 * The schemes of any source that the command takes: a module, a template, a scheme in Vim script or Lua, the name of
 * an installed scheme, `my:nvim`, or another program's theme. A relative path starts from the current folder. A module,
 * a scheme and the user's configuration are run as code.
 *
 * @example const [scheme] = await load('habamax.colortemplate')
 * @throws SchemeError with every fault that the source has.
 */
export function load(source: string): Promise<[Scheme, ...Scheme[]]> {
  return withFaultsAt(callerPosition(), async () => {
    const models = await modelsFor(readPath('source', source))
    // A source with no scheme is a fault.
    return models.map(toScheme) as [Scheme, ...Scheme[]]
  })
}
