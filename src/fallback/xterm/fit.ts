// Chooses the 256-color numbers of a scheme together: a local search that starts from the nearest of each.
import { labDistance, luminance, luminanceContrast, NOTICEABLE, toLab } from '../../color/measure.js'
import { nearestColors, xtermHex, type Candidate } from '../../color/xterm.js'

/** Colors in one role must stay apart. The number says how much it matters: 0 for none, 1, or 2 for the main groups. */
export interface Roles {
  text: number
  area: number
  /** The page fills the screen, so its error counts for more. */
  page?: boolean
}

export interface Wanted {
  readonly hex: string
  readonly pin: number | undefined
  readonly roles: Roles
}

/** A foreground, and a background that it is drawn on, by their places among the wanted colors. */
export interface Pair {
  readonly fg: number
  readonly bg: number
  /** What it costs to lose the contrast, in CIEDE2000 units. */
  readonly penalty: number
}

export interface Fitted {
  readonly index: number
  readonly reason?: string | undefined
}

const FIRST_CANDIDATES = 4
const CANDIDATES = 12
/** Contrast may call for a color that is not among the nearest few. */
const CANDIDATES_FOR_CONTRAST = 30
const KEPT_CONTRAST = 0.9
const ENOUGH_CONTRAST = 4.5
const PAGE_WEIGHT = 2
const MAIN_MERGE_PENALTY = 100
// These three bound the work for each color, which keeps the whole linear.
const OCCUPANTS_SEEN = 12
const PASSES = 4
const TRIALS_PER_COLOR = 600

interface Node extends Wanted {
  readonly id: number
  readonly lab: ReturnType<typeof toLab>
  readonly nearest: Candidate
  readonly ties: { readonly other: Node; readonly floor: number; readonly penalty: number; readonly apart: boolean }[]
  at: Candidate
  candidates: readonly Candidate[]
}

type Report = (other: Node, loss: 'distinction' | 'contrast') => void

function weighted({ hex, roles }: Wanted, count: number): Candidate[] {
  return nearestColors(hex, count).map(({ index, error }) => ({
    index,
    error: roles.page ? PAGE_WEIGHT * error : error,
  }))
}

export function fit(wanted: readonly Wanted[], pairs: readonly Pair[]): Fitted[] {
  const nodes = wanted.map((color, id): Node => {
    const nearest = color.pin === undefined ? weighted(color, 1)[0] : undefined
    const at = nearest ?? { index: color.pin ?? 16, error: 0 }
    return { ...color, id, lab: toLab(color.hex), nearest: at, at, ties: [], candidates: [] }
  })
  const xtermLights: number[] = []
  const light = (index: number): number => (xtermLights[index] ??= luminance(xtermHex(index)))
  const occupants = Array.from({ length: 256 }, (): Node[] => [])
  const distances = new Map<number, number>()
  let trials = 20_000 + TRIALS_PER_COLOR * nodes.length

  function apartBy(first: Node, second: Node): number {
    const key = Math.min(first.id, second.id) * nodes.length + Math.max(first.id, second.id)
    const apart = distances.get(key) ?? labDistance(first.lab, second.lab)
    distances.set(key, apart)
    return apart
  }

  function losses(node: Node, index: number, report?: Report): number {
    let total = 0
    let seen = 0
    for (const other of occupants[index] ?? []) {
      if (other === node) continue
      if (++seen > OCCUPANTS_SEEN) break
      const rank = Math.max(Math.min(node.roles.text, other.roles.text), Math.min(node.roles.area, other.roles.area))
      if (rank === 0 || apartBy(node, other) < NOTICEABLE) continue
      total += rank > 1 ? MAIN_MERGE_PENALTY : 10 + apartBy(node, other)
      report?.(other, 'distinction')
    }
    for (const { other, floor, penalty, apart } of node.ties) {
      const ratio = luminanceContrast(light(index), light(other.at.index))
      if (ratio >= floor && !(apart && index === other.at.index)) continue
      total += penalty
      report?.(other, 'contrast')
    }
    return total
  }

  const cost = (node: Node, { index, error }: Candidate): number => error + losses(node, index)

  function move(node: Node, to: Candidate): void {
    const left = occupants[node.at.index] ?? []
    left.splice(left.indexOf(node), 1)
    occupants[to.index]?.push(node)
    node.at = to
  }

  /** Its nth nearest color. One of the first few mostly serves, and finding more takes longer. */
  function candidate(node: Node, n: number): Candidate | undefined {
    if (node.pin !== undefined) return undefined
    if (n === node.candidates.length && n <= FIRST_CANDIDATES) {
      let count = n === FIRST_CANDIDATES ? CANDIDATES : FIRST_CANDIDATES
      if (count === CANDIDATES)
        losses(node, node.nearest.index, (_, loss) => loss === 'contrast' && (count = CANDIDATES_FOR_CONTRAST))
      node.candidates = weighted(node, count)
    }
    return node.candidates[n]
  }

  type Plan = { readonly gain: number; readonly moves: readonly (readonly [Node, Candidate])[] }

  /** The best that moving `node` gains, if the colors that it then clashes with may move too, `depth` times over. */
  function bestPlan(node: Node, depth: number, fixed: readonly Node[]): Plan {
    const from = node.at
    const before = cost(node, from)
    let best: Plan = { gain: 0, moves: [] }
    // At its nearest and losing nothing, it cannot do better.
    if (before <= node.nearest.error) return best
    for (let n = 0, floor = 0; before - floor > best.gain + 1e-9 && (depth === 0 || trials > 0); n++) {
      const to = candidate(node, n)
      if (!to || before - to.error <= best.gain) break
      floor = to.error
      if (to.index === from.index) continue
      trials -= 1 + node.ties.length / 16
      const clashes: Node[] = []
      let gain = before - to.error - losses(node, to.index, (other) => clashes.push(other))
      const moves: (readonly [Node, Candidate])[] = [[node, to]]
      if (depth > 0 && clashes.length > 0 && clashes.length <= OCCUPANTS_SEEN) {
        const undo: (readonly [Node, Candidate])[] = [[node, from]]
        move(node, to)
        for (const other of clashes) {
          if (fixed.includes(other)) continue
          const next = bestPlan(other, depth - 1, [...fixed, node])
          gain += next.gain
          for (const [moved, place] of next.moves) {
            undo.push([moved, moved.at])
            move(moved, place)
            moves.push([moved, place])
          }
        }
        for (const [moved, place] of undo.reverse()) move(moved, place)
      }
      if (gain > best.gain + 1e-9) best = { gain, moves }
    }
    return best
  }

  function settle(depth: number): void {
    for (let pass = 0, changed = true; changed && pass < PASSES; pass++) {
      changed = false
      const unsettled = nodes.filter((node) => node.at.index !== node.nearest.index || losses(node, node.at.index) > 0)
      // Whichever of two clashing colors gains more from moving goes first.
      const gains = new Map(unsettled.map((node) => [node, bestPlan(node, 0, []).gain]))
      for (const node of unsettled.sort((a, b) => (gains.get(b) ?? 0) - (gains.get(a) ?? 0))) {
        const { moves } = bestPlan(node, depth, [])
        for (const [moved, place] of moves) move(moved, place)
        changed ||= moves.length > 0
      }
    }
  }

  function reasonFor(node: Node): string | undefined {
    const reasons: string[] = []
    if (node.at.index === node.nearest.index) return undefined
    losses(node, node.nearest.index, (other, loss) => {
      reasons.push(loss === 'contrast' ? `keeps its contrast with ${other.hex}` : `stays apart from ${other.hex}`)
    })
    return reasons[0]
  }

  for (const node of nodes) occupants[node.at.index]?.push(node)
  const lights = wanted.map(({ hex }) => luminance(hex))
  for (const { fg, bg, penalty } of pairs) {
    const [text, area] = [nodes[fg], nodes[bg]]
    if (!text || !area || text === area) continue
    const ratio = luminanceContrast(lights[fg] ?? 0, lights[bg] ?? 0)
    const floor = KEPT_CONTRAST * Math.min(ENOUGH_CONTRAST, ratio)
    const apart = floor <= 1 && apartBy(text, area) >= NOTICEABLE
    text.ties.push({ other: area, floor, penalty, apart })
    area.ties.push({ other: text, floor, penalty, apart })
  }
  for (const depth of [0, 1, 2, 0]) settle(depth)
  return nodes.map((node) => ({ index: node.at.index, reason: reasonFor(node) }))
}
