// Bundles the library and the command line into lib/. The declarations come from tsc.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'

const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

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

const results = await Promise.all([
  build({ ...common, entryPoints: ['src/index.ts'], outfile: 'lib/index.js', format: 'esm' }),
  build({
    ...common,
    entryPoints: ['src/cli/main.ts'],
    outfile: manifest.bin.vimcolorscheme,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    banner: { js: '#!/usr/bin/env node' },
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
chmodSync(manifest.bin.vimcolorscheme, 0o755)
writeFileSync('lib/THIRD-PARTY-LICENSES.txt', notices(results))
