import type { RuleId } from '../model/rule-ids.js'
import type { Rule } from './rule.js'
import { background } from './rules/background.js'
import { colorBlind } from './rules/color-blind.js'
import { contrast } from './rules/contrast.js'
import { indistinct } from './rules/indistinct.js'
import { invisible } from './rules/invisible.js'
import { linkToNormal } from './rules/link-to-normal.js'
import { missingGroup } from './rules/missing-group.js'
import { terminalColors } from './rules/terminal-colors.js'
import { unknownGroup } from './rules/unknown-group.js'
import { unusedColor } from './rules/unused-color.js'

export const RULES: Readonly<Record<RuleId, Rule>> = {
  invisible,
  contrast,
  indistinct,
  'color-blind': colorBlind,
  'unknown-group': unknownGroup,
  'missing-group': missingGroup,
  'link-to-normal': linkToNormal,
  'terminal-colors': terminalColors,
  background,
  'unused-color': unusedColor,
}
