// Translates a template into a source, and holds the two against each other.
import { basename } from 'node:path'
import { compareSchemes } from '../../diff/compare.js'
import type { Comparison, Place } from '../../diff/comparison.js'
import type { Imported } from '../../importer/imported.js'
import { translate } from '../../importer/template/translate.js'
import { listed, type Diagnostic } from '../../model/diagnostic.js'
import { groupBy } from '../../model/group-by.js'
import { parseTemplate } from '../../template/compile.js'
import { withScratchFolder } from '../files/cleanup.js'
import { encodingWarnings } from '../files/text.js'
import { loadTemplate, openTemplate } from '../loader/template.js'
import { loadWritten } from '../loader/written.js'

type Loss = Place & { readonly what: string }

/** An option that the source names otherwise, or no longer reads, has had its own warning. */
function lossesIn({ differences }: Comparison): Loss[] {
  return differences.flatMap((difference) => {
    if (difference.kind === 'look') return { ...difference, what: difference.follows ?? difference.group }
    return difference.kind === 'terminal' ? { ...difference, what: 'the colors of :terminal' } : []
  })
}

function warningsOn(losses: readonly Loss[]): Diagnostic[] {
  const setting = ({ option }: Loss): string => (option ? `with ${option.name} = ${JSON.stringify(option.value)} ` : '')
  return [...groupBy(losses, setting)].map(([condition, own]) => {
    const each = (part: (loss: Loss) => string | number): string[] => [...new Set(own.map(part).map(String))]
    const editors = each(({ editor }) => (editor === 'vim' ? 'Vim' : 'Neovim')).join(' and ')
    return {
      message: `could not keep ${listed(each(({ what }) => what))} ${condition}in ${editors} (${each(({ environment }) => environment).join(', ')})`,
      hint: "'vimcolorscheme diff' shows how the two differ",
    }
  })
}

function samePlaces({ compared, unjudged }: Comparison, losses: readonly Loss[]): string | undefined {
  const alike = compared.environments.filter((one) => !losses.some((loss) => !loss.option && loss.environment === one))
  const limit = unjudged.length > 0 ? ', as far as can be told without running its own code' : ''
  return alike.length > 0 ? `${alike.join(', ')}, on ${compared.backgrounds.join(' and ')}${limit}` : undefined
}

/** `file` is an absolute path. The source is not yet formatted. */
export async function importTemplate(file: string): Promise<Imported> {
  const template = parseTemplate(...openTemplate(file, new Set()))
  const { source, warnings } = translate(template, basename(file))
  const built = await withScratchFolder((scratch) => loadWritten(source, scratch))
  const comparison = compareSchemes(loadTemplate(file, new Set()), built)
  const losses = lossesIn(comparison)
  const guesses = [...template.texts.keys()].flatMap(encodingWarnings)
  return {
    source,
    same: samePlaces(comparison, losses),
    warnings: [...guesses, ...warnings, ...warningsOn(losses)],
    notes: [],
  }
}
