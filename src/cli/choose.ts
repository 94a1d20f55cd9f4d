import { oneOf } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'

/** The scheme that `--scheme` names, or else all. */
export function chosen(models: readonly Model[], name: string | undefined): readonly Model[] {
  if (name === undefined) return models
  oneOf(
    'scheme',
    name,
    models.map((model) => model.name),
  )
  return models.filter((model) => model.name === name)
}
