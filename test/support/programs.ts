import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, test } from 'vitest'

export function findProgram(name) {
  const runs = (path) => {
    try {
      accessSync(path, constants.X_OK)
      return true
    } catch {
      return false
    }
  }
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(runs)
}

/** `describe` for tests that need these programs: without one they are skipped visibly, and under CI they fail. */
export function describeWith(programs, name, body) {
  const missing = programs.filter((program) => !findProgram(program))
  if (missing.length === 0) return describe(name, body)
  const title = `${name} (install ${missing.join(' and ')} to run this)`
  if (process.env.CI !== 'true') return test.skip(title)
  return test(title, () => {
    throw new Error('With CI=true, a skipped test is a failure.')
  })
}

/**
 * `describe` for tests of a program's current release, which is on the PATH as `NAME-current`. No package of a stable
 * system brings it, so without it they are skipped visibly, under CI too.
 */
export function describeCurrent(programs, name, body) {
  const missing = programs.map((program) => `${program}-current`).filter((program) => !findProgram(program))
  return missing.length === 0 ? describe(name, body) : test.skip(`${name} (needs ${missing.join(' and ')})`)
}
