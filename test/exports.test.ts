// What is exported is promised. A name may be added here, but never taken away.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import * as library from 'vimcolorscheme'
import { COMMANDS } from '../src/cli/commands'
import { LIBRARY_NAMES, libraryFor } from '../src/host/library/parts'
import { ROOT } from './support/files'

const VALUES = ['SchemeError', 'check', 'color', 'colorscheme', 'fromXterm', 'resolve', 'theme', 'toXterm']

test('the values, in the package and as the command line supplies them', async () => {
  expect([Object.keys(library).sort(), LIBRARY_NAMES.toSorted()]).toEqual([VALUES, VALUES])
  expect(await libraryFor(VALUES.join())).toEqual({ ...library })
})

test('the types', () => {
  const lists = [...readFileSync(join(ROOT, 'src/index.ts'), 'utf8').matchAll(/export type \{ (.*) \}/g)]
  expect(
    lists
      .flatMap(([, names]) => names.split(', '))
      .sort()
      .join(' '),
  ).toBe(
    'Attributes Background Builder Color ColorInput Environment Finding Group Highlight Look Option Palette Resolved Scheme Settings Situation Style ThemeColors',
  )
})

test('the commands and their flags', () => {
  expect(
    Object.fromEntries(Object.entries(COMMANDS).map(([name, { flags }]) => [name, Object.keys(flags).join(' ')])),
  ).toEqual({
    init: '',
    build: 'out target check watch force',
    install: 'editor target force',
    import: 'out editor let derive force',
    check: 'json strict',
    stats: 'json matrix',
    preview: 'port out scheme background environment editor no-open',
    try: 'editor',
    export: 'to out force',
  })
})
