import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const CLI = fileURLToPath(new URL('../lib/cli.cjs', import.meta.url))

/** Extra certificates add tens of milliseconds to every start of Node. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

export function run(program, args, env = {}) {
  const result = spawnSync(program, args, { env: { ...ENV, ...env }, input: '', encoding: 'utf8', maxBuffer: 1 << 28 })
  if (result.status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${result.error ?? result.stderr}`)
  return result
}

export const cli = (...args) => run(process.execPath, [CLI, ...args])

/** The median milliseconds of each task. They take turns, so that a busy moment weighs on all alike. */
export function timeInTurns(tasks, rounds, prepare = () => {}) {
  const times = tasks.map(() => [])
  for (let round = -1; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      prepare()
      const start = performance.now()
      task()
      if (round >= 0) times[i].push(performance.now() - start)
    }
  }
  return times.map(median)
}

export function row(what, figures, result) {
  console.log(`  ${what.padEnd(44)}${figures.padEnd(34)}${result}`)
}

export const ms = (value) => `${value.toFixed(value < 10 ? 2 : 0)} ms`
