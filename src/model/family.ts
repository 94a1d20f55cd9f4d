import { groupBy } from './group-by.js'
import type { Family, Model, SchemeOption } from './model.js'

/** Makes the schemes of one source known to the others of their family. */
export function withFamiliesJoined(models: readonly Model[]): Model[] {
  const byName = groupBy(
    models.flatMap(({ family }) => family ?? []),
    ({ name }) => name,
  )
  return models.map((model) => {
    const all = model.family && byName.get(model.family.name)
    if (!model.family || !all) return model
    const flavors = new Map(all.flatMap((one) => one.flavors).map((flavor) => [flavor.name, flavor]))
    const family: Family = {
      name: model.family.name,
      help: all.find(({ help }) => help !== undefined)?.help,
      hasSetup: all.some(({ hasSetup }) => hasSetup),
      flavors: [...flavors.values()],
    }
    return { ...model, family }
  })
}

/** Each variable once, as the first flavor with it has it. */
export function optionsOfFamily({ flavors }: Family): SchemeOption[] {
  const byGlobal = groupBy(
    flavors.flatMap(({ options }) => options),
    ({ global }) => global,
  )
  return [...byGlobal.values()].flatMap((same) => same.slice(0, 1))
}
