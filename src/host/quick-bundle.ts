// Most sources need nothing but esbuild's executable, which is done before its JavaScript interface has even loaded.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import { HOST, type Bundle } from './bundle.js'
import { fileSize, MAX_FILE_BYTES } from './text.js'

const INLINE_MAP = '//# sourceMappingURL=data:application/json;base64,'

function executable(): string | undefined {
  const { platform, arch } = process
  try {
    const name = `@esbuild/${platform}-${arch}/${platform === 'win32' ? 'esbuild.exe' : 'bin/esbuild'}`
    return createRequire(require.resolve('esbuild/package.json')).resolve(name)
  } catch {
    return undefined
  }
}

/**
 * Gives nothing for a source that needs the full bundler: one with a mistake, top-level await, `import.meta`, a name
 * that the library lacks, or a file that is too large or is not UTF-8.
 */
export function quickBundle(file: string, exported: readonly string[], inputs: Set<string>): Bundle | undefined {
  const [program, root] = [executable(), dirname(file)]
  const fits = (path: string): boolean => (fileSize(path) ?? Infinity) <= MAX_FILE_BYTES
  if (!program || !fits(file)) return undefined
  const flags = [
    '--bundle',
    '--format=cjs',
    '--platform=node',
    `--target=node${process.versions.node}`,
    '--external:vimcolorscheme',
  ]
  const reports = [
    '--sourcemap=inline',
    '--sources-content=false',
    '--log-level=warning',
    '--log-override:empty-import-meta=error',
  ]
  const { status, stdout } = spawnSync(program, [file, ...flags, ...reports], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  const end = status === 0 ? stdout.lastIndexOf(INLINE_MAP) : -1
  if (end < 0) return undefined
  const [code, map] = [stdout.slice(0, end), Buffer.from(stdout.slice(end + INLINE_MAP.length), 'base64').toString()]
  const names = new Set(code.match(/(?<=\bimport_vimcolorscheme\d*\.)\w+/g))
  const read = (JSON.parse(map) as { sources: string[] }).sources.map((source) =>
    resolve(root, decodeURIComponent(source)),
  )
  if (code.includes('\\uFFFD') || [...names].some((name) => !exported.includes(name)) || !read.every(fits))
    return undefined
  for (const path of read) inputs.add(path)
  return { code: `${code}\n${HOST}.receive(module.exports)`, map, root }
}
