// To build a package from Git, npm runs a second `npm install` in a temporary clone, and hands --global down to it.
// That one moves aside the folder that the first is filling, and puts a link to the clone in its place. Left so, the
// install reports success and leaves a link to a clone that is gone.
import { cpSync, existsSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

export function undoGlobalLink() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: gitInstalls } = process.env
  // Outside an install from Git, such a link is the work of `npm link`, and is meant.
  if (!gitInstalls || !prefix) return
  const packages = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules')
  const installed = join(packages, name)
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync('.')) return
  const movedAside = readdirSync(packages).find((entry) => entry.startsWith(`.${name}-`))
  unlinkSync(installed)
  if (movedAside) renameSync(join(packages, movedAside), installed)
  // The first npm has gone on unpacking the dependencies meanwhile, through the link.
  if (existsSync('node_modules')) cpSync('node_modules', join(installed, 'node_modules'), { recursive: true })
}
