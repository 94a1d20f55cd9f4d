import js from '@eslint/js'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const MODEL = ['color', 'scheme']
const MAKERS = ['dsl', 'template', 'importer', 'theme']
const READERS = ['emit', 'ports', 'check', 'preview']

/** Each folder of src/, and the folders that it may import. docs/architecture.md shows the same table. */
const MAY_IMPORT = {
  color: [],
  scheme: ['color'],
  ...Object.fromEntries([...MAKERS, ...READERS].map((folder) => [folder, MODEL])),
  theme: [...MODEL, 'dsl'],
  host: [...MODEL, ...MAKERS, ...READERS],
  cli: [...MODEL, ...MAKERS, ...READERS, 'host'],
}

function boundary([folder, allowed]) {
  const others = Object.keys(MAY_IMPORT).filter((name) => name !== folder && !allowed.includes(name))
  const patterns = [{ regex: '^(\\.\\./)+index\\.js$', message: "Nothing imports the package's entry." }]
  if (others.length > 0) {
    patterns.push({ regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${folder}/ may not import this folder.` })
  }
  const pure = folder !== 'host' && folder !== 'cli'
  if (pure) {
    patterns.push({
      regex: '^(node:|esbuild$)',
      message: 'Only host/ and cli/ touch files, processes or the network.',
    })
  }
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': pure ? ['error', 'process', 'Date', 'fetch', 'console'] : 'off',
    },
  }
}

export default defineConfig(
  { ignores: ['lib', 'dist', 'test/releases/version-*'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  Object.entries(MAY_IMPORT).map(boundary),
)
