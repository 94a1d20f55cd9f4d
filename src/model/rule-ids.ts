/** The rules of `check`. Sources name them to turn them off. */
export const RULE_IDS = [
  'invisible',
  'contrast',
  'indistinct',
  'color-blind',
  'unknown-group',
  'missing-group',
  'link-to-normal',
  'terminal-colors',
  'background',
  'unused-color',
] as const

/** The name of a rule of `check`. */
export type RuleId = (typeof RULE_IDS)[number]
