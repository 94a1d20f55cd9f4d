import type { Diagnostic } from '../../model/diagnostic.js'
import type { Content } from '../../preview/content.js'
import { followSource, type Followed } from '../sources/follow.js'
import { findingsOf, placerFor, portable, remarksOf } from './content.js'

/** A check holds the thread, so it waits until the picture is out, and is dropped if another save comes first. */
const CHECK_DELAY_MS = 100

/** Publishes what changes at each save. Resolves after the first time, to a function that stops it. */
export async function followContent(
  followed: Followed,
  publish: (change: Partial<Content>) => void,
  onFaults: (faults: readonly Diagnostic[]) => void,
): Promise<() => void> {
  let check: NodeJS.Timeout | undefined
  const stop = await followSource(followed, (outcome) => {
    const place = placerFor(followed.source)
    if ('faults' in outcome) {
      publish({ faults: remarksOf(outcome.faults, 'error', place) })
      return onFaults(outcome.faults)
    }
    const { models } = outcome
    publish({ models: models.map((model) => portable(model, place)), findings: null, faults: [] })
    clearTimeout(check)
    check = setTimeout(() => publish({ findings: models.map((model) => findingsOf(model, place)) }), CHECK_DELAY_MS)
  })
  return () => {
    clearTimeout(check)
    stop()
  }
}
