import { diagnosticsOf, type Diagnostic } from '../../model/diagnostic.js'
import type { Model } from '../../model/model.js'
import { watchFiles } from '../files/watch.js'
import { loadSource } from './load.js'

/** The schemes of a source, or else what is wrong with it. */
export type Outcome = { readonly models: readonly Model[] } | { readonly faults: readonly Diagnostic[] }

/** The files to watch after a load. A broken source may not get as far as its imports, which still matter. */
export function inputsAfter(read: ReadonlySet<string>, earlier: Iterable<string>, failed: boolean): Set<string> {
  return new Set(failed ? [...earlier, ...read] : read)
}

/**
 * Loads a source now, and again whenever it or anything that it imports or includes is saved. Resolves after the
 * first time, to a function that stops it.
 */
export async function followSource(
  source: string,
  onLoad: (outcome: Outcome) => Promise<void> | void,
): Promise<() => void> {
  let inputs = new Set<string>()

  async function load(): Promise<void> {
    const [since, read] = [Date.now(), new Set<string>()]
    const outcome = await loadSource(source, read).then(
      (models): Outcome => ({ models }),
      (error: unknown): Outcome => ({ faults: diagnosticsOf(error) }),
    )
    inputs = inputsAfter(read, inputs, 'faults' in outcome)
    watcher.follow(inputs, since)
    await onLoad(outcome)
  }

  const watcher = watchFiles({ onChange: load })
  await load()
  return watcher.close
}
