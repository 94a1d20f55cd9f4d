// From a save to the rebuilt file, and the memory of the watcher on the way.
import { spawn } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { CLI, ENV, median, ms, row, run } from './measure.mjs'

const REBUILDS = 500
const WINDOW = 50

export async function watching(theme, scratch) {
  const source = join(scratch, 'watched.ts')
  const text = readFileSync(theme, 'utf8')
  // Each save changes the page's color, and so all that is derived from it.
  const save = (i) =>
    writeFileSync(source, text.replace(/bg: '#\w{6}'/, `bg: '#1b1d${(0x20 + (i % 16)).toString(16)}'`))
  save(0)
  const watcher = spawn(process.execPath, [CLI, 'build', source, '--watch', '--out', join(scratch, 'watched')], {
    env: ENV,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const lines = createInterface({ input: watcher.stdout })[Symbol.asyncIterator]()
  const until = async (pattern) => {
    for (let line = await lines.next(); !pattern.test(line.value); line = await lines.next())
      if (line.done) throw new Error('the watcher ended')
  }
  const [times, memory] = [[], []]
  try {
    await until(/^watching/)
    for (let i = 1; i <= REBUILDS; i++) {
      const start = performance.now()
      save(i)
      await until(/colors.*\.vim/)
      times.push(performance.now() - start)
      memory.push(Number(run('ps', ['-o', 'rss=', '-p', String(watcher.pid)]).stdout) / 1024)
    }
  } finally {
    watcher.kill()
  }
  console.log('Watching a full theme with two backgrounds')
  row('from a save to the file', `${ms(median(times))}; first ten ${ms(median(times.slice(0, 10)))}`, '')
  const around = (end) => `${median(memory.slice(end - WINDOW, end)).toFixed(0)} MB`
  row(`memory after 100, 300 and ${REBUILDS} rebuilds`, [100, 300, REBUILDS].map(around).join(', '), '')
}
