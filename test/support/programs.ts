import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { describe, test, TestRunner } from 'vitest'

/** `npm run test:quick` runs the tests that start no program: no editor, no tsc, and not our own command. */
const IS_QUICK = import.meta.env.MODE === 'quick'

/** Call this before a test starts a program, reads lib/, or computes for many seconds. */
export function leaveQuickRun() {
  if (IS_QUICK) TestRunner.getCurrentTest().context.skip('not quick')
}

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
    .filter(Boolean)
    .map((folder) => join(folder, name))
    .find(runs)
}

/** Stands for tests that cannot run: they are skipped visibly, and under CI they fail, but for the quick run. */
export function lacking(missing, name) {
  const title = `${name} (install ${missing.join(' and ')} to run this)`
  if (process.env.CI !== 'true' || IS_QUICK) return test.skip(title)
  return test(title, () => {
    throw new Error('With CI=true, a skipped test is a failure.')
  })
}

/** `describe` for tests that need these programs. */
export function describeWith(programs, name, body) {
  const missing = programs.filter((program) => !findProgram(program))
  return missing.length === 0 ? describe(name, body) : lacking(missing, name)
}

/**
 * `describe` for tests of a program's current release, which is on the PATH as `NAME-current`. No package of a stable
 * system brings it, so without it they are skipped visibly, under CI too.
 */
export function describeCurrent(programs, name, body) {
  const missing = programs.map((program) => `${program}-current`).filter((program) => !findProgram(program))
  return missing.length === 0 ? describe(name, body) : test.skip(`${name} (needs ${missing.join(' and ')})`)
}
