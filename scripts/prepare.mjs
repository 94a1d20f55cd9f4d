// npm runs this in a clone, before packing, while installing from Git, and in the target of `npm link`.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const run = (command) => execSync(command, { stdio: 'inherit' })

// An installed package has no sources, and is built already. This is the only script that it ships.
if (existsSync('src')) {
  const { undoGlobalLink } = await import('./undo-global-link.mjs')
  undoGlobalLink()
  // With --global, npm does not install what the build needs. The flags override those that it hands down.
  if (!existsSync('node_modules/typescript')) {
    run('npm ci --global=false --location=project --include=dev --include=optional --ignore-scripts --no-audit')
  }
  run('npm run build')
}
