import { RULE_IDS } from '../check/rule-ids.js'
import { defineScheme } from '../dsl/define.js'
import { atCaller } from '../dsl/position.js'
import type { Builder, Settings } from '../dsl/types.js'
import type { Background } from '../model/model.js'
import { readPorts } from '../ports/names.js'
import { ownPortFiles } from '../ports/own-ports.js'
import { toScheme, type Scheme } from './scheme.js'

/**
 * Describes a color scheme. The body runs at once, one time for each background.
 *
 * @example
 * export default colorscheme('ink', 'dark', (s) => {
 *   s.highlight('Normal', { fg: '#d5d8e8', bg: '#1b1d2b' })
 * })
 * @throws SchemeError with every fault that the body has, each at its place in the source.
 */
export function colorscheme(
  name: string,
  settings: Background | 'both' | Settings,
  body?: (s: Builder) => void,
): Scheme {
  const model = defineScheme({ rules: RULE_IDS, readPorts }, name, settings, body)
  const ports = typeof settings === 'object' ? settings.ports : undefined
  return toScheme({ ...model, ownPortFiles: atCaller(() => ownPortFiles(model, ports, model.position)) })
}
