// The library as the command line hands it to a source: only the parts that the source names are loaded.

const PARTS = [
  { names: ['color', 'colorscheme', 'fromXterm', 'SchemeError', 'toXterm'], load: () => import('./core.js') },
  { names: ['theme'], load: () => import('../../theme/theme.js') },
  { names: ['check', 'resolve'], load: () => import('./judge.js') },
]

export const LIBRARY_NAMES: readonly string[] = PARTS.flatMap(({ names }) => names)

export async function libraryFor(code: string): Promise<object> {
  const library = {}
  for (const { names, load } of PARTS)
    if (names.some((name) => code.includes(name))) Object.assign(library, await load())
  return library
}
