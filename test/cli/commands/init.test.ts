import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import manifest from '../../../package.json'
import { EDITORS, load } from '../../support/editors'
import { cli, listing, scratch } from '../../support/files'

const read = (...parts) => readFileSync(join(...parts), 'utf8')

describe('init', () => {
  test('writes a repository whose build script makes a plugin that loads', async () => {
    const folder = scratch()
    const { status, stdout } = await cli(folder, ['init', 'harbor'])
    expect(status).toBe(0)
    expect(stdout).toContain('Next: cd harbor && npm install && npm run build')
    const root = join(folder, 'harbor')
    const compiler = `vendor/vimcolorscheme-${manifest.version}.tar.gz`
    expect(listing(root)).toEqual(['.gitignore', 'README.md', 'package.json', 'src/harbor.ts', compiler])

    const { scripts, devDependencies } = JSON.parse(read(root, 'package.json'))
    expect(devDependencies).toEqual({ vimcolorscheme: `file:${compiler}` })
    expect(scripts.check).toBe('vimcolorscheme check src/harbor.ts --strict')
    expect(await cli(root, scripts.build.split(' ').slice(1))).toMatchObject({ status: 0, stderr: '' })
    const options = read(root, 'README.md').match(/let g:\w+ = \d/g)
    for (const editor of EDITORS) {
      const answer = await load(editor, root, 'harbor', 'truecolor', ['set background=light', ...options])
      expect(answer).toMatchObject({ errors: [], name: 'harbor', background: 'light' })
      expect(answer.look('Normal')).toEqual({ fg: '#262d34' })
      expect(answer.look('Comment').styles).toBeUndefined()
    }
  })

  test.for([
    ['harbor.nvim', 'harbor', 'cd harbor.nvim'],
    ["Côte d'Or", 'Cote_d_Or', "cd 'Côte d'\\''Or'"],
  ])('names the scheme in %s', async ([given, name, command]) => {
    const folder = scratch()
    expect((await cli(folder, ['init', given])).stdout).toContain(command)
    expect(read(folder, given, `src/${name}.ts`)).toContain(`colorscheme('${name}',`)
  })

  test("keeps a cloned repository's README and .gitignore", async () => {
    const root = join(scratch({ 'harbor/README.md': 'mine', 'harbor/.gitignore': 'mine' }), 'harbor')
    const { status, stdout } = await cli(root, ['init'])
    expect(status).toBe(0)
    expect(stdout).toContain('kept README.md\nkept .gitignore\nNext: npm install && npm run build')
    expect([read(root, 'README.md'), read(root, '.gitignore')]).toEqual(['mine', 'mine'])
    expect(listing(root)).toContain('src/harbor.ts')
  })

  test.for([
    [{ 'a/package.json': '{}', 'a/src/a.ts': '' }, 'a', /src\/a\.ts already exists.*package\.json already exists/s],
    [{ a: 'a file' }, 'a', /a part of the path is not a folder/],
    [{}, '夜', /cannot name a scheme after the folder '夜'/],
  ])('writes nothing among %j', async ([files, given, message]) => {
    const folder = scratch(files)
    expect(await cli(folder, ['init', given])).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
    expect(listing(folder)).toEqual(Object.keys(files))
  })
})
