// What is exported is promised. A name may be added here, but never taken away.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import * as library from 'vimcolorscheme'
import { COMMANDS } from '../../src/cli/commands/index'
import { cli, ROOT, scratch, source } from '../support/files'

const VALUES = ['SchemeError', 'check', 'color', 'colorscheme', 'fromXterm', 'load', 'resolve', 'theme', 'toXterm']

test('the values, in the package and as the command line supplies them', async () => {
  expect(Object.keys(library).sort()).toEqual(VALUES)
  const text = `import * as library from 'vimcolorscheme'\n${source('console.log(Object.keys(library).sort().join())')}`
  const { stdout } = await cli(scratch({ 'demo.ts': text }), ['build', 'demo.ts'])
  expect(stdout.split('\n')[0]).toBe(VALUES.join())
})

test('the types', () => {
  const lists = [...readFileSync(join(ROOT, 'src/index.ts'), 'utf8').matchAll(/export type \{ (.*) \}/g)]
  expect(
    lists
      .flatMap(([, names]) => names.split(', '))
      .sort()
      .join(' '),
  ).toBe(
    'Attributes Background Builder Color ColorInput Environment Finding Group Highlight Look Option OwnPort Palette PortColors Resolved Scheme Settings Situation Style ThemeColors',
  )
})

test('the commands and their flags', () => {
  expect(
    Object.fromEntries(Object.entries(COMMANDS).map(([name, { flags }]) => [name, Object.keys(flags).join(' ')])),
  ).toEqual({
    init: '',
    build: 'out target check watch force',
    install: 'editor scheme target force',
    import: 'out editor setup let derive force',
    check: 'strict notes format json',
    stats: 'scheme json matrix',
    diff: 'scheme json',
    preview: 'file port out scheme background environment editor no-open',
    try: 'scheme editor',
    export: 'to scheme out force',
  })
})
