import { join } from 'node:path'
import { ROOT, scratch, typeCheckProject } from '../support/files'

const compilerOptions = {
  strict: true,
  noEmit: true,
  module: 'nodenext',
  resolveJsonModule: true,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  paths: { vimcolorscheme: [join(ROOT, 'src/index.ts')] },
}

/** Runs tsc on these sources, given by their file names. */
export function typeCheck(sources) {
  const project = scratch({ ...sources, 'tsconfig.json': JSON.stringify({ compilerOptions }) })
  return typeCheckProject(project)
}
