import { expect, test } from 'vitest'
import { cli, scratch, source } from '../../support/files'

const NORMAL = "  s.highlight('Normal', { fg: '#ffffff', bg: '#1b1d2b' })\n"
const FILES = {
  'fair.ts': source(
    `${NORMAL}  s.highlight('CursorLine', { bg: '#1f1f1f' })\n  s.highlight('Title', { fg: color('#ff0000', { 256: 203 }) })`,
    'fair',
  ),
  'bad.ts': source(`${NORMAL}  s.highlight('String', { fg: '#1b1d2b' })`, 'bad'),
}

test.for([
  [['fair.ts'], 0],
  [['fair.ts', '--strict'], 1],
  [['.'], 1],
])('check %j exits with %d', async ([args, status]) =>
  expect((await cli(scratch(FILES), ['check', ...args])).status).toBe(status),
)

test('a finding stands at its place, with swatches only on a terminal', async () => {
  const [plain, colored] = await Promise.all(
    [{}, { FORCE_COLOR: '1', NO_COLOR: '', COLORTERM: 'truecolor' }].map((env) =>
      cli(scratch(FILES), ['check', 'bad.ts'], env),
    ),
  )
  expect(plain.stderr).toMatch(
    /^bad.ts:5:5: error: the text of String cannot be seen.*\[invisible\]\n.*s.highlight\('String'/,
  )
  expect([plain.stdout, plain.stderr.includes('\x1b')]).toEqual([
    expect.stringMatching(/^1 scheme checked: 1 error, \d warnings\n$/),
    false,
  ])
  expect(colored.stderr).toContain('\x1b[38;2;27;29;43;48;2;27;29;43m')
})

test('check --json', async () => {
  const { findings } = JSON.parse((await cli(scratch(FILES), ['check', 'bad.ts', '--json'])).stdout)
  expect(findings[0]).toEqual({
    rule: 'invisible',
    severity: 'error',
    message: expect.any(String),
    groups: ['String'],
    environments: ['gui', 'truecolor', 256, 16, 8],
    backgrounds: ['dark'],
    file: 'bad.ts',
    line: 5,
    column: 5,
  })
})

test('stats gives the fallbacks, why one moved, and the pairs', async () => {
  const [{ palette, pairs, matrix }] = JSON.parse(
    (await cli(scratch(FILES), ['stats', 'fair.ts', '--json', '--matrix'])).stdout,
  ).schemes
  expect(palette.map(({ xterm, reason }) => [xterm, reason])).toEqual([
    [231, null],
    [235, 'stays apart from #1f1f1f'],
    [234, null],
    [203, 'pinned'],
  ])
  expect(pairs.at(-1)).toMatchObject({
    fg: '#ffffff',
    bg: '#1b1d2b',
    brightnessDifference: 225,
    colorDifference: 666,
    groups: ['Normal'],
  })
  expect([matrix.length, matrix[0][0], matrix[0][1]]).toEqual([4, 1, pairs.at(-1).contrast])
})

test('stats shows the matrix only on request', async () => {
  const { stdout } = await cli(scratch(FILES), ['stats', 'fair.ts'])
  expect(stdout).toMatch(/#ff0000 +#ff5f5f +203 +\d+\.\d +DarkRed +pinned[^]*Pairs in use/)
  expect(stdout).not.toContain('matrix')
  expect((await cli(scratch(FILES), ['stats', 'fair.ts', '--matrix'])).stdout).toContain('Contrast matrix')
})

test('stats gives the 16-color fallback of a color that is first used for an underline', async () => {
  const body = "s.highlight('SpellBad', { sp: '#b03030' })"
  const folder = scratch({ 'a.ts': source(body, 'a', "{ background: 'dark', environments: ['gui', 256, 16] }") })
  expect(JSON.parse((await cli(folder, ['stats', 'a.ts', '--json'])).stdout).schemes[0].palette[0].ansi).toMatch(/Red$/)
})
