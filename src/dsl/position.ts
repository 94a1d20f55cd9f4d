import { diagnosticsOf, SchemeError, type Position } from '../scheme/diagnostic.js'

function callSites(limit: number): NodeJS.CallSite[] {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back, never called
  const { prepareStackTrace, stackTraceLimit } = Error
  const holder: { stack?: NodeJS.CallSite[] } = {}
  Error.prepareStackTrace = (_, sites) => sites
  Error.stackTraceLimit = limit
  Error.captureStackTrace(holder, callSites)
  const sites = holder.stack ?? []
  Object.assign(Error, { prepareStackTrace, stackTraceLimit })
  return sites
}

/** This library's own code: one file when it is bundled, and the whole source folder when it is not. */
const OWN = (callSites(1)[0]?.getFileName() ?? '').replace(/dsl[\\/]position\.ts$/, '')

/** Where the user's code called into this library. */
export function callerPosition(): Position | undefined {
  for (const limit of [4, 32]) {
    const site = callSites(limit).find((candidate) => candidate.getFileName()?.startsWith(OWN) === false)
    if (site)
      return { file: site.getFileName() ?? '', line: site.getLineNumber() ?? 1, column: site.getColumnNumber() ?? 1 }
  }
  return undefined
}

/** Runs `work`, and places what it throws at the user's call. */
export function atCaller<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw new SchemeError(diagnosticsOf(error, callerPosition()))
  }
}
