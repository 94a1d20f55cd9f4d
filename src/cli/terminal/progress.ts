import { join } from 'node:path'
import { DIAGNOSTICS, isTerminal, write } from './output.js'
import { CLEAR_LINE, STATE, swapState, type Shared } from './progress-state.js'
import { printable } from './report.js'

/** Says what is being done, and with `done` and `total` how far that is. */
export type Tell = (activity: string, done?: number, total?: number) => void

/** Runs `work`, which must print nothing. Once that has taken a second, a terminal shows what it last told. */
export async function withProgress<Result>(work: (tell: Tell) => Promise<Result> | Result): Promise<Result> {
  if (!isTerminal(DIAGNOSTICS) || process.env.TERM === 'dumb') return work(() => undefined)
  const { Worker } = await import('node:worker_threads')
  const shared: Shared = { state: new Int32Array(new SharedArrayBuffer(4)), columns: process.stderr.columns || 80 }
  const thread = new Worker(join(__dirname, 'progress-thread.cjs'), { workerData: shared })
  // The work goes on without its line if the terminal does not take it.
  thread.on('error', () => undefined).unref()
  try {
    return await work((activity, done = 0, total = 1) =>
      thread.postMessage(printable(total > 1 ? `${activity} (${done} of ${total} done)` : activity)),
    )
  } finally {
    if (swapState(shared.state, STATE.stopped) === STATE.shown) write(DIAGNOSTICS, CLEAR_LINE)
    void thread.terminate()
  }
}
