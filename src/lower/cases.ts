// Stage 4 of lowering. A later line cannot undo an attribute, so where another option has to win over a layer, the
// layer is split into cases: some of its attributes are set only while that option does not hold.
import { canCoincide, isBase, type Layer } from '../draft/layers.js'
import { attributeKeys, type AttributeKey } from '../model/attributes.js'
import { testsExclude } from '../model/condition.js'
import type { Test } from '../model/model.js'
import { asNumber } from './bold.js'
import type { Derived } from './derive.js'
import type { Need } from './needs.js'

/** A part of a layer, with the tests under which it is set. */
export interface Case {
  readonly tests: readonly Test[]
  /** One for each environment in which the layer may set attributes. */
  readonly needs: readonly Need[]
}

/** Those attributes of a layer that the same other layers win over. */
interface Part {
  readonly winners: readonly Layer[]
  /** For the layer's need in each environment. */
  readonly attributesOf: Map<Need, Derived>
}

/**
 * The layers that win over this attribute: a later one that omits it, and so asks for the editor's default, and an
 * earlier one that names what this layer only derives. `rivals` are the other needs of the same environment.
 */
function winnersOver({ layer, named }: Need, key: AttributeKey, rivals: readonly Need[]): Layer[] {
  const isDerived = named !== undefined && !named.includes(key)
  const namesItEarlier = (rival: Need): boolean =>
    isDerived && rival.layer.order < layer.order && !!rival.attributes?.[key] && !!rival.named?.includes(key)
  const omitsItLater = (rival: Need): boolean => rival.layer.order > layer.order && rival.attributes?.[key] === 'omit'
  return rivals.filter((rival) => namesItEarlier(rival) || omitsItLater(rival)).map((rival) => rival.layer)
}

const keyOf = (layers: readonly Layer[]): string => layers.map(({ order }) => order).join()

/** `all` are the needs of the definition, for every layer and environment. */
export function casesOf(layer: Layer, all: readonly Need[]): Case[] {
  const needs = all.filter((need) => need.layer === layer && need.attributes)
  const options = all.filter((need) => need.layer !== layer && !isBase(need.layer) && canCoincide(layer, need.layer))
  const parts = new Map<string, Part>()

  for (const need of needs) {
    const { environment, attributes = {} } = need
    const rivals = options.filter((rival) => rival.environment === environment)
    for (const key of attributeKeys(attributes)) {
      if (attributes[key] === 'omit') continue
      const winners = winnersOver(need, key, rivals)
      const id = keyOf(winners)
      const found = parts.get(id) ?? { winners, attributesOf: new Map<Need, Derived>() }
      const own = found.attributesOf.get(need) ?? {}
      // A name that is parted from its `cterm=` would decide on bold.
      const isParted = key === 'ctermfg' && environment === 8 && id !== keyOf(winnersOver(need, 'cterm', rivals))
      own[key] = isParted ? asNumber(attributes[key]) : attributes[key]
      found.attributesOf.set(need, own)
      parts.set(id, found)
    }
  }

  return [...parts.values()].flatMap(({ winners, attributesOf }): Case[] => {
    const unless = winners.flatMap(({ tests }) => tests).map((test) => ({ ...test, negated: true }))
    if (testsExclude(layer.tests, unless)) return []
    return [
      {
        tests: [...layer.tests, ...unless],
        needs: needs.map((need) => ({ ...need, attributes: attributesOf.get(need) })),
      },
    ]
  })
}
