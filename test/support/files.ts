import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'
import { pluginFiles } from '../../src/host/output/plugin'
import { findModel } from '../../src/model/attached'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(ROOT, 'lib/cli.cjs')

export function put(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  return folder
}

/** A folder with these files, which goes when the test ends. */
export function scratch(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scheme-test-')))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return put(folder, files)
}

/** Every file below a folder. */
export function listing(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => !entry.isDirectory())
  return entries.map((entry) => relative(folder, join(entry.parentPath, entry.name))).sort()
}

/** A plugin folder with these schemes, or models, built in it. */
export function built(language, ...schemes) {
  const files = schemes.flatMap((scheme) => pluginFiles(findModel(scheme) ?? scheme, language))
  return scratch(Object.fromEntries(files.map(({ path, text }) => [path, text])))
}

export function runProgram(program, args, { cwd, env = {} } = {}) {
  return new Promise((done) => {
    const options = { cwd, env: { ...process.env, FORCE_COLOR: '', ...env }, maxBuffer: 1 << 28 }
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      done({ status: error?.code ?? 0, stdout, stderr }),
    )
    child.stdin.end()
  })
}

/** Runs the built command line in `cwd`, which is also its home, with no terminal. */
export function cli(cwd, args, env = {}) {
  return runProgram(process.execPath, [CLI, ...args], { cwd, env: { HOME: cwd, XDG_CONFIG_HOME: '', ...env } })
}

/** The source of a small scheme with these lines as its body. */
export function source(body, name = 'demo', settings = "'dark'") {
  return `import { color, colorscheme } from 'vimcolorscheme'\n\nexport default colorscheme('${name}', ${settings}, (s) => {\n${body}\n})\n`
}
