// Turns all the sightings of one cause into a finding.

import { listed } from '../model/diagnostic.js'
import { BACKGROUNDS, ENVIRONMENTS, type Background, type Environment, type Model } from '../model/model.js'
import { isKnown } from './appearance.js'
import type { RuleId } from './rule-ids.js'
import type { Hit } from './rule.js'
import * as RULES from './rules/index.js'
import type { Scene } from './scenes.js'

/** One cause of trouble, with all that it affects. */
export interface Finding {
  readonly rule: RuleId
  readonly severity: 'error' | 'warning'
  readonly message: string
  readonly groups: readonly string[]
  readonly environments: readonly Environment[]
  readonly backgrounds: readonly Background[]
  /** Where in the source to mend it. Lines and columns start at 1. */
  readonly file: string
  readonly line: number
  readonly column: number
}

/** A finding, with what helps to show it to a person. */
export interface Explained extends Finding {
  readonly remedy: string
  readonly samples: readonly { readonly fg: string; readonly bg: string }[]
}

export interface Case {
  readonly rule: RuleId
  /** The sighting whose words and place the finding takes. */
  lead: Hit
  /** Each group, and whether it is only a link to one of the others. */
  readonly groups: Map<string, boolean>
  readonly environments: Set<Environment>
  readonly backgrounds: Set<Background>
  readonly editors: Set<Scene['editor']>
  /** The changed options that it was seen with; '' for none. */
  readonly options: Set<string>
}

/** Where it happens, as far as `environments` and `backgrounds` do not say. */
function circumstances({ editors, options, rule }: Case, model: Model): string {
  const editor =
    editors.size < model.editors.length && editors.has('nvim') && rule !== 'missing-group' ? ['in Neovim'] : []
  const parts = [...editor, ...(options.has('') ? [] : [`with ${[...options].slice(0, 3).join(' or ')}`])]
  return parts.length > 0 ? ` (${parts.join(', ')})` : ''
}

export function toFinding(found: Case, model: Model): Explained {
  const { rule, lead } = found
  const place = lead.position ?? lead.groups.find((group) => group.position)?.position ?? model.position
  const groups = [...found.groups].sort(([, a], [, b]) => Number(a) - Number(b)).map(([name]) => name)
  return {
    rule,
    severity: lead.doubtful ? 'warning' : RULES[rule].severity,
    message:
      lead.message(rule === 'missing-group' ? groups.join(', ') : listed(groups), groups.length > 1) +
      circumstances(found, model),
    groups,
    environments: ENVIRONMENTS.filter((environment) => found.environments.has(environment)),
    backgrounds: BACKGROUNDS.filter((background) => found.backgrounds.has(background)),
    file: place?.file ?? '',
    line: place?.line ?? 1,
    column: place?.column ?? 1,
    remedy: RULES[rule].remedy,
    samples: (lead.samples ?? []).filter(({ fg, bg }) => isKnown(fg) && isKnown(bg)).map(({ fg, bg }) => ({ fg, bg })),
  }
}

export function withoutExplanation({
  rule,
  severity,
  message,
  groups,
  environments,
  backgrounds,
  file,
  line,
  column,
}: Explained): Finding {
  return { rule, severity, message, groups, environments, backgrounds, file, line, column }
}
