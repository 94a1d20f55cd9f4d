// Against Colortemplate 3: the time to compile the same templates, and the time to load what comes out.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { firstLoads } from './loads.mjs'
import { cli, ms, row, run, timeInTurns } from './measure.mjs'

const literal = (text) => `'${text.replaceAll("'", "''")}'`

/** One Vim compiles all of the templates. */
function colortemplate(peer, templates, out, scratch) {
  const script = join(scratch, 'compile.vim')
  const plugins = readdirSync(join(peer, 'start')).map((name) => join(peer, 'start', name))
  const lines = [
    `let &runtimepath = ${literal(plugins.join())} . ',' . &runtimepath`,
    'filetype plugin on',
    'runtime plugin/colortemplate.vim',
    ...templates.flatMap((path) => [`execute 'edit' fnameescape(${literal(path)})`, `silent! Colortemplate! ${out}`]),
    'qall!',
  ]
  writeFileSync(script, lines.join('\n'))
  return () => {
    mkdirSync(out, { recursive: true })
    run('vim-9.1', ['-u', 'NONE', '-i', 'NONE', '-N', '-n', '-es', '-S', script])
    if (readdirSync(join(out, 'colors')).length !== templates.length)
      throw new Error('Colortemplate did not compile them all')
  }
}

export function againstPeer(peer, corpus, scratch) {
  const [bundled, gruvbox] = [join(corpus, 'v3/vim'), join(corpus, 'v3/gruvbox8/gruvbox8.colortemplate')]
  const all = readdirSync(bundled).filter((name) => /^[^_].*\.colortemplate$/.test(name))
  const [ours, theirs] = [join(scratch, 'ours'), join(scratch, 'theirs')]
  const clean = () => [ours, theirs].forEach((folder) => rmSync(folder, { recursive: true, force: true }))
  console.log('Whole-process build: ours, Colortemplate 3')
  for (const [what, source, templates] of [
    [`the ${all.length} schemes of Vim`, bundled, all.map((name) => join(bundled, name))],
    ['Gruvbox 8', gruvbox, [gruvbox]],
    ['habamax', join(bundled, 'habamax.colortemplate'), [join(bundled, 'habamax.colortemplate')]],
  ]) {
    const [us, them] = timeInTurns(
      [() => cli('build', source, '--out', ours), colortemplate(peer, templates, theirs, scratch)],
      9,
      clean,
    )
    row(what, `${ms(us)}, ${ms(them)}`, `${(them / us).toFixed(1)} times as fast`)
  }

  console.log("The first load of the output: ours, Colortemplate's")
  clean()
  const templates = [gruvbox, join(bundled, 'habamax.colortemplate')]
  cli('build', ...templates, '--out', ours)
  colortemplate(peer, templates, theirs, scratch)()
  for (const name of ['habamax', 'gruvbox8']) {
    for (const editor of ['vim-9.2', 'nvim-0.12']) {
      const [us, them] = firstLoads(editor, name, [ours, theirs], scratch)
      row(`${name} in ${editor}`, `${ms(us)}, ${ms(them)}`, `${(us / them).toFixed(2)} times the time`)
    }
  }

  console.log('Checking')
  row('Gruvbox 8', ms(timeInTurns([() => cli('check', gruvbox, '--json')], 3)[0]), '')
}
