// Builds an imported source, loads that in the editors, and says where it looks as the original does.
import { join } from 'node:path'
import { parseColor } from '../../color/parse.js'
import { script } from '../../emit/script.js'
import { differingGroups } from '../../importer/observe/compare.js'
import { translated } from '../../importer/observe/copy.js'
import { isSamePlace } from '../../importer/observe/observed.js'
import type { Observed, Snapshot, Variant, Variation } from '../../importer/observe/observed.js'
import { listed, type Diagnostic } from '../../model/diagnostic.js'
import { groupBy } from '../../model/group-by.js'
import { BACKGROUNDS, ENVIRONMENTS, type Background, type Model } from '../../model/model.js'
import { writeFiles } from '../files/write.js'
import type { Loader } from './loads.js'

export interface Verdict {
  /** Where the two look the same, as a sentence; missing if nowhere. */
  readonly same: string | undefined
  readonly differences: readonly Diagnostic[]
}

interface Comparison {
  readonly loader: Loader
  readonly expected: Snapshot
  readonly variant: Variant
  readonly variation?: Variation
  /** The background before the load, if not the variant's. */
  readonly from?: Background | undefined
}

/** A derived source looks in true color as it does in the GUI. Vim's own defaults do not, so there the GUI is compared. */
function inTrueColor(snapshot: Snapshot): Snapshot {
  if (snapshot.editor === 'vim' && !snapshot.isCopy) return snapshot
  const direct: Snapshot = { ...snapshot, environment: 'truecolor' }
  const groups = [...snapshot.groups].map(([key, seen]) => [key, translated(seen, direct)] as const)
  return snapshot.editor === 'vim' ? { ...direct, groups: new Map(groups) } : direct
}

/** Each option is tried in one place of each editor, which is enough to show what it does that no option of ours can. */
function comparisonsFor(loader: Loader, { variants, derive }: Observed): Comparison[] {
  const isHere = ({ editor }: Snapshot): boolean => editor === loader.editor
  const usual = variants.flatMap((variant) =>
    variant.snapshots
      .filter(isHere)
      .map((snapshot) => (derive ? inTrueColor(snapshot) : snapshot))
      .map((expected) => ({ loader, expected, variant })),
  )
  const varied = variants.slice(0, 1).flatMap((variant) =>
    variant.variations.flatMap((variation) => {
      const own = variation.snapshots.filter((snapshot) => isHere(snapshot) && !snapshot.isCopy)
      const expected = own.find(({ environment }) => environment === 'truecolor') ?? own[0]
      return expected ? { loader, expected, variant, variation } : []
    }),
  )
  const fromOther = usual.flatMap(({ expected, variant }) => {
    const from = BACKGROUNDS.find((background) => background !== variant.background)
    return expected.afterOther && !derive
      ? { loader, variant, from, expected: { ...expected, groups: expected.afterOther } }
      : []
  })
  return [...usual, ...fromOther, ...varied]
}

async function faultsOf({ loader, expected, variant, variation, from }: Comparison): Promise<string[]> {
  const globals = variation ? { [variation.option.global]: variation.value } : {}
  const { groups, errors, terminal } = await loader.load(expected.environment, from ?? variant.background, {
    globals,
    setup: '',
  })
  const wanted = variation?.terminal[expected.editor] ?? variant.terminal[expected.editor]
  // Neovim is given the values of Vim's color names.
  const valuesOf = (colors: readonly string[]): string => colors.map(parseColor).join()
  const losesTerminal = typeof expected.environment === 'string' && valuesOf(terminal) !== valuesOf(wanted)
  return [...errors, ...(losesTerminal ? ['the colors of :terminal'] : []), ...differingGroups(expected, groups)]
}

function placesOf(comparisons: readonly Comparison[]): string {
  const parts = [...groupBy(comparisons, ({ loader }) => loader.program.title)].map(([title, own]) => {
    const environments = ENVIRONMENTS.filter((one) => own.some(({ expected }) => expected.environment === one))
    const copied = own.some(({ expected }) => expected.isCopy) ? ', as the original looks in the other editor' : ''
    return `${title} (${environments.join(', ')}${copied})`
  })
  return `${parts.join(' and ')}, on ${[...new Set(comparisons.map(({ variant }) => variant.background))].join(' and ')}`
}

export async function verify(
  model: Model,
  observed: Observed,
  loaders: readonly Loader[],
  scratch: string,
): Promise<Verdict> {
  const file = join(scratch, 'built', 'colors', `${model.name}.vim`)
  writeFiles([{ path: file, text: script(model, 'vim') }])
  const comparisons = loaders.flatMap((loader) => comparisonsFor(loader.forFile(file), observed))
  const results = await Promise.all(
    comparisons.map(async (comparison) => ({ ...comparison, faults: await faultsOf(comparison) })),
  )
  const usualFaults = new Set(results.flatMap(({ variation, faults }) => (variation ? [] : faults)))
  const failures = results
    .map((result) => ({
      ...result,
      faults: result.faults.filter((fault) => !result.variation || !usualFaults.has(fault)),
    }))
    .filter(({ faults }) => faults.length > 0)
  const setting = ({ variation }: Comparison): string =>
    variation ? `with g:${variation.option.global} = ${JSON.stringify(variation.value)} ` : ''
  const differences = [...groupBy(failures, setting)].map(([condition, own]) => ({
    message: `could not keep ${listed([...new Set(own.flatMap(({ faults }) => faults))])} ${condition}in ${placesOf(own)}`,
  }))
  const usual = results.filter(({ variation }) => !variation)
  const failsIn = ({ expected, variant }: Comparison): boolean =>
    usual.some((one) => one.faults.length > 0 && one.variant === variant && isSamePlace(one.expected, expected))
  const sound = usual.filter((one) => !failsIn(one))
  const places = sound.length === usual.length ? [sound] : [...groupBy(sound, ({ variant }) => variant).values()]
  return { differences, same: sound.length > 0 ? places.map(placesOf).join('; ') : undefined }
}
