// The package as a user installs it, outside this checkout.
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, runProgram, scratch, source } from './support/files'
import { describeWith } from './support/programs'

async function must(cwd, program, ...args) {
  const env = Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(config_local_prefix|package|lifecycle)/.test(name))
      .map((name) => [name, undefined]),
  )
  const result = await runProgram(program, args, { cwd, env })
  expect(result, `${program} ${args.join(' ')}`).toMatchObject({ status: 0 })
  return result.stdout
}

/** The files that a clone would have, with this checkout's changes. */
function copyOfProject() {
  const folder = scratch()
  const wanted = (path) => !/^(node_modules|lib|dist|\.git)($|[\\/])/.test(path.slice(ROOT.length))
  cpSync(ROOT, folder, { recursive: true, filter: wanted })
  return folder
}

async function useAsDependency(specifier) {
  const home = scratch({
    'package.json': '{ "type": "module" }',
    'demo.ts': source(
      "  s.highlight('Normal', { fg: color('#ffffff'), style: 'bold' })\n  // @ts-expect-error\n  if (s.background === 'blue') s.highlight('A')",
    ),
    'wrong.ts': source("  // @ts-expect-error\n  s.highlight('Normal', { style: 'blod' })"),
    'use.js': "import { colorscheme } from 'vimcolorscheme'\nconsole.log(String(colorscheme('demo', 'light')))",
  })
  await must(home, 'npm', 'install', '--prefer-offline', '--no-audit', specifier)
  await must(home, 'npx', '--no', 'vimcolorscheme', 'build', 'demo.ts')
  expect(readFileSync(join(home, 'dist/colors/demo.vim'), 'utf8')).toContain('guifg=#ffffff')
  expect(await must(home, process.execPath, 'use.js')).toContain('set background=light')
  await must(
    home,
    process.execPath,
    join(ROOT, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'demo.ts',
    'wrong.ts',
  )
}

describeWith(['npm', 'git'], 'installing', () => {
  test('from npm pack', { timeout: 300_000 }, async () => {
    const project = copyOfProject()
    symlinkSync(join(ROOT, 'node_modules'), join(project, 'node_modules'))
    const tarball = (await must(project, 'npm', 'pack', '--silent')).trim().split('\n').at(-1)
    await useAsDependency(join(project, tarball))
  })

  test('from a git URL', { timeout: 300_000 }, async () => {
    const project = copyOfProject()
    await must(project, 'git', 'init', '--quiet')
    await must(project, 'git', 'add', '.')
    await must(
      project,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '--quiet',
      '-m',
      'Test',
    )
    await useAsDependency(`git+file://${project}`)
  })
})
