import type { Diagnostic } from '../model/diagnostic.js'
import type { Model } from '../model/model.js'
import type { Look } from '../resolve/look.js'
import { rememberingMeasures } from './appearance.js'
import { toFinding, type Case, type Explained } from './finding.js'
import { kindsOfGroups } from './kinds.js'
import { RULE_IDS, type RuleId } from './rule-ids.js'
import type { Context, Hit } from './rule.js'
import * as RULES from './rules/index.js'
import { scenesOf, type Scene } from './scenes.js'

export interface Report {
  /** Errors first, and then in the order of the source. */
  readonly findings: readonly Explained[]
  /** What could not be judged. */
  readonly unjudged: readonly Diagnostic[]
}

const isLink = (group: Look | undefined): boolean => (group?.links.length ?? 0) > 0

/** The place to mend is where the color is, not where something links to it. */
const weightOf = ({ weight = 0, groups }: Hit): number => weight - (isLink(groups[0]) ? 0.1 : 0)

function isAllowed({ exemptions }: Model, rule: RuleId, { groups }: Hit): boolean {
  const names = groups
    .flatMap(({ name, links }) => [name, ...(rule === 'link-to-normal' ? [] : links)])
    .map((name) => name.toLowerCase())
  return exemptions.some((one) => one.rule === rule && one.groups.some((group) => names.includes(group.toLowerCase())))
}

function note(cases: Map<string, Case>, rule: RuleId, hit: Hit, scene: Scene): void {
  const key = `${rule} ${hit.cause}`
  const found = cases.get(key) ?? {
    rule,
    lead: hit,
    groups: new Map<string, boolean>(),
    environments: new Set(),
    backgrounds: new Set(),
    editors: new Set(),
    options: new Set(),
  }
  cases.set(key, found)
  if (weightOf(hit) > weightOf(found.lead) && !scene.option && !scene.richest) found.lead = hit
  for (const group of hit.groups) if (!found.groups.has(group.name)) found.groups.set(group.name, isLink(group))
  found.environments.add(scene.environment)
  found.backgrounds.add(scene.background)
  found.editors.add(scene.editor)
  found.options.add(scene.option ? `${scene.option[0]} = ${String(scene.option[1])}` : '')
}

/** Judges what the editors will draw: for each editor, environment and background, and each value of each option. */
export function checkScheme(model: Model): Report {
  const answers = new Map<string, unknown>()
  const once = <T>(question: string, work: () => T): T => {
    if (!answers.has(question)) answers.set(question, work())
    return answers.get(question) as T
  }
  const context: Context = { model, kindOf: kindsOfGroups(), once }
  const rules = RULE_IDS.filter((rule) => !model.exemptions.some((one) => one.rule === rule && one.groups.length === 0))
  const cases = new Map<string, Case>()
  const unjudged = new Map<unknown, Diagnostic>()
  for (const scene of scenesOf(model, rememberingMeasures())) {
    for (const rule of rules) {
      for (const hit of RULES[rule].judge(scene, context))
        if (!isAllowed(model, rule, hit)) note(cases, rule, hit, scene)
    }
    for (const { what, position } of scene.unknown) {
      const key = `${position?.file}:${position?.line}`
      unjudged.set(key, {
        message: `not judged: this ${what === 'raw code' ? 'raw code' : 'Vim expression'}, and the groups that depend on it`,
        position,
      })
    }
    if (!unjudged.has('ansi') && scene.judged.some(({ fg, bg }) => Number(fg) < 16 || Number(bg) < 16)) {
      unjudged.set('ansi', {
        message: "not judged: the contrast of colors 0 to 15, which depend on the user's terminal",
      })
    }
  }
  const findings = [...cases.values()].map((found) => toFinding(found, model))
  findings.sort((a, b) => a.severity.localeCompare(b.severity) || a.file.localeCompare(b.file) || a.line - b.line)
  return { findings, unjudged: [...unjudged.values()] }
}
