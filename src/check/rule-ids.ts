import * as RULES from './rules/index.js'

/** The name of a rule of `check`. */
export type RuleId = keyof typeof RULES

export const RULE_IDS = Object.keys(RULES).sort() as RuleId[]
