// The folder for fixtures that outlive one test.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export default function makeSharedFolder(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scheme-test-')))
  project.provide('sharedFolder', folder)
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
}
