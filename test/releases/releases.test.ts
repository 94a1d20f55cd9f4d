// Each version-N folder holds what users stored with that release, and in built/ what the release made of it.
// Nothing in those folders is ever changed: today's compiler has to give the same look from the same files.
import { builtInName } from '../../src/editors/groups'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, parse } from 'node:path'
import { describe, expect, test } from 'vitest'
import { describeEditors, session } from '../support/editors'
import { cli, listing, ROOT, scratch } from '../support/files'

const RELEASES = join(ROOT, 'test/releases')

/** These call `theme`. They leave their terminal colors to the compiler, which may come to choose better ones. */
const FITTED = ['harbor', 'slate-sixteen']

/** What `theme` drew wrongly in a release: floats hid the cursor line, and references looked selected. */
const MENDED = /^(NormalFloat|Float(Border|Title)|LspReferenceText)$/
const isMended = (group, groups) =>
  MENDED.test(group) || (groups[group]?.link !== undefined && isMended(groups[group].link, groups))

/** A theme's plugins follow those plugins' own releases. */
const isOfPlugin = (group) => !builtInName(group.toLowerCase()) && !group.startsWith('@')

describe.for(readdirSync(RELEASES).filter((name) => name.startsWith('version-')))('%s', (version) => {
  const released = join(RELEASES, version, 'built')
  const sources = ['sources', 'scaffold/src'].map((folder) => join(RELEASES, version, folder))
  const names = readdirSync(join(released, 'colors')).map((file) => parse(file).name)

  test('a build replaces all that the release wrote, with no question', async () => {
    const out = scratch()
    cpSync(released, out, { recursive: true })
    const text = readFileSync(join(sources[0], 'overrides.mjs'), 'utf8')
    const again = scratch({ 'overrides.mjs': text.replace('#eeeeee', '#ededed').replace('How comments', 'How they') })
    // A theme notes the colors that it adjusts.
    expect(await cli(out, ['build', ...sources, '--out', '.'])).toMatchObject({
      status: 0,
      stderr: expect.not.stringMatching(/warning|error/),
    })
    // A scheme that asks for all ports also gets those that came later.
    const isOfLaterPort = (path) => /^extras./.test(path) && !existsSync(join(released, ...path.split(/[\\/]/, 2)))
    expect(listing(out).filter((path) => !isOfLaterPort(path))).toEqual(listing(released))
    cpSync(released, out, { recursive: true })
    expect(await cli(out, ['build', again, '--out', '.'])).toMatchObject({ status: 0, stderr: '' })
    expect(readFileSync(join(out, 'extras/windows-terminal/overrides-dark.json'), 'utf8')).toContain('#ededed')
  })

  test("the scaffold's scripts run", async () => {
    const root = scratch()
    cpSync(join(RELEASES, version, 'scaffold'), root, { recursive: true })
    const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
    for (const script of [scripts.build, scripts.check])
      expect(await cli(root, script.split(' ').slice(1))).toMatchObject({ status: 0 })
  })

  describeEditors(
    'the sources look as they did',
    (editor) => {
      test.for(editor.environments)('in %s', async (environment) => {
        const out = scratch()
        await cli(out, ['build', ...sources, '--out', '.'])
        const compared = names.filter((name) => typeof environment === 'string' || !FITTED.includes(name))
        const settings = [
          ['set background=dark'],
          ['set background=light'],
          ['let [g:overrides_transparent, g:fjord_transparent, g:inlet_transparent, g:second_loud] = [1, 1, 1, 1]'],
          ["let [g:overrides_comments, g:harbor_transparent, g:harbor_italics] = ['hidden', 1, 0]"],
        ]
        const steps = settings.flatMap((commands) =>
          compared.map((name) => ['unlet! g:colors_name', ...commands, `colorscheme ${name}`]),
        )
        const [then, now] = await Promise.all(
          [released, out].map((folder) => session(editor, folder, environment, steps)),
        )
        for (const [step, { name, background, terminal, groups, look }] of then.entries()) {
          const isKept = (group) => !FITTED.includes(name) || !(isOfPlugin(group) || isMended(group, now[step].groups))
          const looks = (of) =>
            Object.fromEntries(
              Object.keys(groups)
                .filter(isKept)
                .map((group) => [group, of(group)]),
            )
          expect(now[step]).toMatchObject({ errors: [], name, background, terminal })
          expect(looks(now[step].look), steps[step].join(' | ')).toEqual(looks(look))
        }
      })
    },
    ({ program }, language) => language === 'vim' && /^(vim|nvim|nvim-0\.12)$/.test(program),
  )
})
