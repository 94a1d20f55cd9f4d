import { expect, test } from 'vitest'
import { CLI, cli, put, scratch, source } from '../../support/files'
import { describeWith } from '../../support/programs'
import { terminal } from '../../support/terminal'

/** Holds the main thread, as a large scheme does, until the file `go` exists. */
const SLOW = `import { existsSync } from 'node:fs'\n${source("while (!existsSync('go'));")}`

describeWith(['tmux'], 'long work on a terminal', () => {
  test.for([
    ['build', /s\] building demo.ts/],
    ['check', /s\] checking demo.ts/],
    ['stats', /s\] loading demo.ts/],
  ])('%s shows progress, and clears it', async ([command, line]) => {
    const folder = scratch({ 'demo.ts': SLOW })
    const { shows, screen } = terminal(folder, [process.execPath, CLI, command, 'demo.ts'])
    await shows(line)
    put(folder, { go: '' })
    await shows('exit status 0')
    expect(screen()).not.toMatch(line)
  })
})

test('a pipe gets none', async () => {
  const folder = scratch({ 'demo.ts': `await new Promise((done) => setTimeout(done, 1200))\n${source('')}` })
  expect(await cli(folder, ['build', 'demo.ts'])).toMatchObject({ status: 0, stderr: '' })
})
