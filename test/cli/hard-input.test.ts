// Each gets a one-line cause and the right exit status, and damages nothing.
import { once } from 'node:events'
import { existsSync, readFileSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { CLI, cli, listing, put, runProgram, scratch, source, startCli } from '../support/files'
import { describeWith } from '../support/programs'

const NORMAL = "  s.highlight('Normal', { fg: '#ffffff' })"
const MANY = "  for (let i = 0; i < 2000; i++) s.highlight(`group${i}`, { fg: '#ffffff' })"

const COMMANDS = {
  build: [],
  install: [],
  check: [],
  stats: [],
  preview: ['--out', 'page.html'],
  export: ['--to', 'all'],
  try: ['--editor', 'vim'],
  import: ['--out', 'new.ts'],
}

describeWith(['vim'], 'a bad source', () => {
  describe.for(Object.keys(COMMANDS))('for %s', (command) => {
    const suffixes = command === 'import' ? ['vim', 'colortemplate', 'yaml'] : ['ts', 'colortemplate']
    const cases = suffixes.flatMap((suffix) => [
      [`missing.${suffix}`, /no such file/],
      [`empty.${suffix}`, /no default export|no short name|not a color scheme|base16|empty/],
      [`binary.${suffix}`, /not a text file/],
      [`huge.${suffix}`, /larger than the limit of 10 MB/],
    ])

    test.for([...cases, ['./nothing', /no source in|is a folder/]])('%s', async ([name, cause]) => {
      const files = {
        'nothing/_helper.ts': '',
        ...(/^(missing|\.)/.test(name)
          ? {}
          : { [name]: name.startsWith('binary') ? Buffer.from([137, 80, 78, 71, 0, 0, 1, 255]) : '' }),
      }
      const [folder, temporary] = [scratch(files), scratch()]
      if (name.startsWith('huge')) truncateSync(join(folder, name), 2 ** 30)
      const env = { TMPDIR: temporary, NODE_OPTIONS: '--max-old-space-size=128' }
      const { status, stderr } = await cli(folder, [command, name, ...COMMANDS[command]], env)
      expect([status, stderr.match(/^\S.*/gm)]).toEqual([1, [expect.stringMatching(cause)]])
      expect([listing(folder), listing(temporary)]).toEqual([Object.keys(files).sort(), []])
    })
  })
})

test('paths with spaces and accents', async () => {
  const folder = scratch({
    'mes thèmes 100%/été #1.ts': source(NORMAL),
    'mes thèmes 100%/_raté.ts': source("  s.link('A', '')"),
  })
  expect(await cli(folder, ['build', 'mes thèmes 100%', '--out', 'là bas'])).toMatchObject({
    status: 0,
    stdout: 'wrote là bas/colors/demo.vim\n',
  })
  expect((await cli(folder, ['build', 'mes thèmes 100%/_raté.ts'])).stderr).toMatch(
    /^mes thèmes 100%\/_raté.ts:4:5: error/,
  )
})

test('two sources with one name', async () => {
  const folder = scratch({
    'a.ts': source(NORMAL, 'same'),
    'b.colortemplate': 'Short name: SAME',
    'c.ts': source(NORMAL, 'other'),
  })
  expect(await cli(folder, ['build', '.'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^b.colortemplate:1:13: error: a.ts already makes a scheme named 'same'/),
  })
  expect(listing(join(folder, 'dist'))).toEqual(['colors/other.vim'])
})

test('a destination that cannot take one file takes none', async () => {
  const files = {
    'demo.ts': source(`${NORMAL}\n  s.option('x', true, '')`),
    'dist/colors/demo.vim': 'earlier',
    'dist/doc': 'a file',
  }
  const folder = scratch(files)
  expect(await cli(folder, ['build', 'demo.ts'])).toMatchObject({
    status: 1,
    stderr: 'vimcolorscheme: error: cannot write dist/doc/demo.txt: a part of the path is not a folder\n',
  })
  expect([listing(folder), readFileSync(join(folder, 'dist/colors/demo.vim'), 'utf8')]).toEqual([
    Object.keys(files).sort(),
    'earlier',
  ])
})

describeWith(['sh'], 'in a shell', () => {
  const shell = (cwd, script) => runProgram('sh', ['-c', script, 'sh', process.execPath, CLI], { cwd })

  test('a destination that fills up keeps the earlier output', async () => {
    const folder = scratch({ 'demo.ts': source(MANY), 'dist/colors/demo.vim': 'earlier' })
    expect(await shell(folder, 'ulimit -f 8; "$@" build demo.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^vimcolorscheme: error: cannot write [^\n]*\n$/),
    })
    expect([listing(join(folder, 'dist')), readFileSync(join(folder, 'dist/colors/demo.vim'), 'utf8')]).toEqual([
      ['colors/demo.vim'],
      'earlier',
    ])
  })

  if (existsSync('/proc/self'))
    test('a read-only destination', async () => {
      const { status, stderr } = await shell(
        scratch({ 'demo.ts': source(NORMAL) }),
        '"$@" build demo.ts --out /sys/vimcolorscheme',
      )
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/^vimcolorscheme: error: cannot write [^\n]*(denied|read-only)\n$/),
      ])
    })

  test('a closed pipe stops nothing', async () => {
    const folder = scratch({ 'demo.ts': source(MANY) })
    expect(await shell(folder, '"$@" stats demo.ts --json | true; "$@" build demo.ts | true')).toMatchObject({
      stderr: '',
    })
    expect(listing(join(folder, 'dist'))).toEqual(['colors/demo.vim'])
  })

  if (existsSync('/dev/full'))
    test('standard output that is full', async () => {
      expect(await shell(scratch(), '"$@" --help >/dev/full')).toMatchObject({
        status: 1,
        stderr: 'vimcolorscheme: error: cannot write standard output: the disk is full\n',
      })
    })
})

async function interrupted(folder, args, started, env = {}) {
  const child = startCli(folder, args, env)
  await expect.poll(() => existsSync(join(folder, started)), { timeout: 30_000 }).toBe(true)
  child.kill('SIGINT')
  const [status, signal] = await once(child, 'exit')
  return status ?? signal
}

test('Ctrl-C in the middle of a build', async () => {
  const folder = scratch({
    'a.ts': source(NORMAL),
    'b.ts': "import { writeFileSync } from 'node:fs'\nwriteFileSync('started', '')\nfor (;;);",
    'dist/colors/demo.vim': 'earlier',
  })
  expect(await interrupted(folder, ['build', '.'], 'started')).toBe('SIGINT')
  expect([listing(join(folder, 'dist')), readFileSync(join(folder, 'dist/colors/demo.vim'), 'utf8')]).toEqual([
    ['colors/demo.vim'],
    'earlier',
  ])
})

describeWith(['vim'], 'Ctrl-C in the middle of an import', () => {
  test('ends the editor, and removes its folder', async () => {
    const [folder, temporary] = [scratch(), scratch()]
    put(folder, {
      'x.vim': `call writefile([getpid()], '${folder}/pid')\ncall writefile([], '${folder}/started')\nwhile 1\nendwhile`,
    })
    expect(await interrupted(folder, ['import', 'x.vim', '--out', 'x.ts'], 'started', { TMPDIR: temporary })).toBe(130)
    const state = async () =>
      (await runProgram('ps', ['-o', 'stat=', '-p', readFileSync(join(folder, 'pid'), 'utf8').trim()])).stdout
    await expect.poll(state).toMatch(/^(Z|$)/)
    expect(listing(temporary)).toEqual([])
  })
})
