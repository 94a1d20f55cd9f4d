// Bundles the library, the command line and the preview's page into lib/. The declarations come from tsc.
import { spawnSync } from 'node:child_process'
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const bin = manifest.bin.vimcolorscheme
const cache = resolve('lib/program.cache')

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: Object.keys(manifest.dependencies),
  metafile: true,
  logLevel: 'warning',
}

/** The licenses of the packages whose code is in the bundles. */
function notices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs))
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []))
  const notice = (folder) => {
    const license = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name))
    return `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(`${folder}/${license}`, 'utf8')}`
  }
  return [...packages].sort().map(notice).join('\n\n')
}

/** V8 caches only the functions that have run, so the examples are built once. */
function saveCache() {
  const out = mkdtempSync(join(tmpdir(), 'warm-'))
  const env = { ...process.env, VIMCOLORSCHEME_SAVE_CACHE: cache, NODE_OPTIONS: '' }
  const { status, stderr } = spawnSync(process.execPath, [bin, 'build', 'examples', '--out', out], {
    env,
    encoding: 'utf8',
  })
  rmSync(out, { recursive: true, force: true })
  if (status !== 0) throw new Error(`the examples do not build:\n${stderr}`)
}

// V8 would take an old cache for any program of the same length.
rmSync(cache, { force: true })
const results = await Promise.all([
  build({ ...common, entryPoints: ['src/index.ts'], outfile: 'lib/index.js', format: 'esm' }),
  build({
    ...common,
    entryPoints: ['src/cli/launch.ts'],
    outfile: bin,
    format: 'cjs',
    banner: { js: '#!/usr/bin/env node' },
  }),
  build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'lib/program.cjs',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    minify: true,
    legalComments: 'none',
    lineLimit: 500,
  }),
  build({
    ...common,
    entryPoints: ['src/preview/page/main.ts', 'src/preview/page/style.css'],
    outdir: 'lib',
    entryNames: 'preview',
    platform: 'browser',
    target: 'es2023',
    minify: true,
  }),
])
chmodSync(bin, 0o755)
writeFileSync('lib/THIRD-PARTY-LICENSES.txt', notices(results))
saveCache()
