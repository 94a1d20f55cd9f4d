// A scheme carries its model out of its users' sight. The key is shared between copies of this library.
import type { Model } from './model.js'

const MODEL = Symbol.for('vimcolorscheme.model')

export function withModel<Holder>(holder: Holder, model: Model): Holder {
  return Object.defineProperty(holder, MODEL, { value: model })
}

export function findModel(value: unknown): Model | undefined {
  return (value as { [MODEL]?: Model } | undefined)?.[MODEL]
}
