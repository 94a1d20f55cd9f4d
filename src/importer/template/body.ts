// Lays out the statements of both backgrounds as one body.
import { groupBy } from '../../model/group-by.js'
import type { Background, Editor, Model } from '../../model/model.js'
import { code } from '../code.js'
import { negated } from './guards.js'
import type { Place } from './outline.js'

export interface Statement extends Place {
  /** A group in lower case, or another word for what it sets. Statements with one subject keep their order. */
  readonly subject: string
  readonly code: string
  /** The Vim expressions of the raw `if` lines around it, the outermost first. */
  readonly tests: readonly string[]
  readonly editor?: Editor | undefined
}

interface Placed extends Statement {
  /** Missing if it is for every background. */
  readonly background?: Background | undefined
  /** How many statements with its subject come before it. */
  readonly turn: number
}

export function rawCode(text: string, { layout }: Model): string {
  return layout.language === 'vim9' ? `s.raw({ vim9: ${code(text)} })` : `s.raw(${code(text)})`
}

/** Cuts a list wherever the key changes. */
function stretches<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): [Item, ...Item[]][] {
  const found: [Item, ...Item[]][] = []
  for (const item of items) {
    const last = found.at(-1)
    if (last && keyOf(last[0]) === keyOf(item)) last.push(item)
    else found.push([item])
  }
  return found
}

function editorsCode(statements: readonly Statement[]): string {
  const blocks = stretches(statements, ({ editor }) => editor === undefined).flatMap((stretch) => [
    ...groupBy(stretch, ({ editor }) => editor),
  ])
  const written = blocks.map(([editor, block]) => {
    const lines = block.map((statement) => `${statement.lead}${statement.code}\n`).join('')
    return editor ? `s.only(${code(editor)}, () => {\n${lines}})\n` : lines
  })
  return written.join('')
}

function testsCode(statements: readonly Statement[], model: Model, depth = 0): string {
  const parts: string[] = []
  /** The test of an `if` that has just ended, and has no `else` yet. */
  let previous: string | undefined
  for (const [first, ...rest] of stretches(statements, ({ tests }) => tests[depth])) {
    const test = first.tests[depth]
    const isElse = previous !== undefined && test === negated(previous)
    previous = isElse ? undefined : test
    if (test === undefined) {
      parts.push(editorsCode([first, ...rest]))
      continue
    }
    if (isElse) parts.pop()
    const inner = testsCode([{ ...first, lead: '' }, ...rest], model, depth + 1)
    parts.push(
      `${first.lead}${rawCode(isElse ? 'else' : `if ${test}`, model)}\n${inner}`,
      `${rawCode('endif', model)}\n`,
    )
  }
  return parts.join('')
}

function backgroundsCode([first, ...rest]: readonly [Placed, ...Placed[]], model: Model): string {
  if (!first.background) return testsCode([first, ...rest], model)
  // The comment on the first is as a rule a heading, which the shared statements after the branches need too.
  const statements = [first, ...rest].map((one) =>
    one.lead === first.lead && one.order === first.order ? { ...one, lead: '' } : one,
  )
  const branches = model.backgrounds.flatMap((background) => {
    const own = statements.filter((statement) => statement.background === background)
    return own.length > 0 ? { background, block: `{\n${testsCode(own, model)}}` } : []
  })
  const blocks = branches.map(({ block }) => block).join(' else ')
  return `${first.lead}if (s.background === ${code(branches[0]?.background)}) ${blocks}\n`
}

function withTurns(statements: readonly Statement[]): Placed[] {
  return [...groupBy(statements, ({ subject }) => subject).values()].flatMap((same) =>
    same.toSorted((a, b) => a.order - b.order).map((statement, turn) => ({ ...statement, turn })),
  )
}

/** What both backgrounds say is said once. Any other statement of the light one joins its twin in the dark one. */
function merged(dark: readonly Placed[], light: readonly Placed[]): Placed[] {
  const keyOf = ({ subject, turn }: Placed): string => `${turn} ${subject}`
  const textOf = (one: Placed): string => code([one.code, one.tests, one.editor])
  const all = new Map(dark.map((one): [string, Placed] => [keyOf(one), { ...one, background: 'dark' }]))
  const own: Placed[] = []
  const lastOrder = new Map<string, number>()
  for (const statement of light) {
    const twin = all.get(keyOf(statement))
    const order = twin?.order ?? Math.max(statement.order, lastOrder.get(statement.subject) ?? -Infinity)
    lastOrder.set(statement.subject, order)
    if (twin && textOf(twin) === textOf(statement)) all.set(keyOf(twin), { ...twin, background: undefined })
    else own.push({ ...statement, order, background: 'light' })
  }
  return [...all.values(), ...own]
}

/** Takes the statements of each of the model's backgrounds. */
export function bodyCode(byBackground: readonly (readonly Statement[])[], model: Model): string {
  const [first = [], second] = byBackground.map(withTurns)
  const statements = (second ? merged(first, second) : first).sort((a, b) => a.order - b.order || a.turn - b.turn)
  return stretches(statements, ({ background }) => background === undefined)
    .map((stretch) => backgroundsCode(stretch, model))
    .join('')
}
