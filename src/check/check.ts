import type { Diagnostic } from '../model/diagnostic.js'
import { groupBy } from '../model/group-by.js'
import { isDefinition, withoutFollowers, type Model } from '../model/model.js'
import { rememberingMeasures } from './appearance.js'
import { toFinding, worstFirst, type Explained, type Sighting } from './finding.js'
import { markingsOf } from './marks.js'
import { readingsOf } from './readings.js'
import { RULE_IDS, type RuleId } from './rule-ids.js'
import type { Context, Hit } from './rule.js'
import * as RULES from './rules/index.js'
import { backgroundOfPage, hasManyColors, mainScene, scenesOf, type Scene } from './scenes.js'

export interface Report {
  /** The worst first. */
  readonly findings: readonly Explained[]
  /** What could not be judged. */
  readonly unjudged: readonly Diagnostic[]
}

const OF_NEOVIM = /^(@|diagnostic|normalfloat|floatborder|winseparator)/

function isAllowed({ exemptions }: Model, rule: RuleId, { groups }: Hit): boolean {
  const names = groups
    .flatMap(({ name, links }) => [name, ...(rule === 'link-to-normal' ? [] : links)])
    .map((name) => name.toLowerCase())
  return exemptions.some((one) => one.rule === rule && one.groups.some((group) => names.includes(group.toLowerCase())))
}

function contextOf(model: Model): Omit<Context, 'readings' | 'markings'> {
  const answers = new Map<string, unknown>()
  function once<T>(question: string, work: () => T): T {
    if (!answers.has(question)) answers.set(question, work())
    return answers.get(question) as T
  }
  const defined = new Set(model.entries.filter(isDefinition).map(({ group }) => group.toLowerCase()))
  const mindsNeovim = !model.editors.includes('vim') || [...defined].some((group) => OF_NEOVIM.test(group))
  return { model, defined, mindsNeovim, once }
}

/** A script with a dark page that does not set 'background' loads on a light one too. That is its one fault there. */
function isUnmeant(scene: Scene, { madeFor }: Model): boolean {
  return madeFor?.backgrounds.length === 2 && backgroundOfPage(mainScene(scene)) !== scene.background
}

function unjudgedIn(scene: Scene): Diagnostic[] {
  // With 16 colors or 8 there are no others, so that would be said of every scheme.
  const hasAnsiColors = hasManyColors(scene) && scene.judged.some(({ fg, bg }) => Number(fg) < 16 || Number(bg) < 16)
  return [
    ...scene.unknown.map(({ what, position }) => ({
      message: `not judged: this ${what === 'raw code' ? 'raw code' : 'Vim expression'}, and the groups that depend on it`,
      position,
    })),
    ...(hasAnsiColors
      ? [{ message: "not judged: the contrast of colors 0 to 15, which depend on the user's terminal" }]
      : []),
  ]
}

/** Pauses after each scene, so that a server can answer meanwhile, or give the check up. */
export function* checking(scheme: Model): Generator<void, Report> {
  // A follower has the look of a capture, and that is judged where the author defined it.
  const model = withoutFollowers(scheme)
  const shared = contextOf(model)
  const rules = RULE_IDS.filter((rule) => !model.exemptions.some((one) => one.rule === rule && one.groups.length === 0))
  const sightings: Sighting[] = []
  const unjudged = new Map<string, Diagnostic>()
  for (const scene of scenesOf(model, rememberingMeasures())) {
    const { editor, environment, background, option } = scene
    const place = { editor, environment, background, option, isMainScene: scene === mainScene(scene) }
    const context = { readings: readingsOf(scene, shared), markings: markingsOf(scene), ...shared }
    for (const rule of isUnmeant(scene, model) ? rules.filter((one) => one === 'background') : rules) {
      for (const hit of RULES[rule].judge(scene, context))
        if (!isAllowed(model, rule, hit)) sightings.push({ rule, ...hit, ...place })
    }
    for (const one of unjudgedIn(scene)) unjudged.set(`${one.position?.file}:${one.position?.line}`, one)
    yield
  }
  const byCause = groupBy(sightings, ({ rule, cause }) => `${rule} ${cause}`)
  const findings = [...byCause.values()].map((same) => toFinding(same, model))
  findings.sort((a, b) => worstFirst(a, b) || a.file.localeCompare(b.file) || a.line - b.line)
  return { findings, unjudged: [...unjudged.values()] }
}

/** Judges what the editors will draw: for each editor, environment and background, and each value of each option. */
export function checkScheme(scheme: Model): Report {
  const steps = checking(scheme)
  for (;;) {
    const step = steps.next()
    if (step.done) return step.value
  }
}
