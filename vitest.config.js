import { availableParallelism } from 'node:os'
import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

export default defineConfig(({ mode }) => ({
  resolve: { alias: { vimcolorscheme: fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/shared-folder.ts', ...(mode === 'quick' ? [] : ['test/support/display.ts'])],
    // A quick test starts no program, and so it is given none to find. The rest is in test/support/programs.ts.
    env: mode === 'quick' ? { PATH: '', DISPLAY: '' } : {},
    // Files share a worker's modules, so that src/ is loaded and warmed up once. A test must undo what it stubs.
    isolate: false,
    // One more than there are cores, since many tests wait: for a screen, for the registry, or for a time limit.
    maxWorkers: availableParallelism() + (mode === 'quick' ? 0 : 1),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}))
