// Gives gVim a display of its own for the whole run, so that no window opens on the developer's.
import { spawn } from 'node:child_process'
import { once } from 'node:events'

export default async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  try {
    await once(server, 'spawn')
  } catch {
    return undefined
  }
  const [number] = await once(server.stdout, 'data')
  process.env.DISPLAY = `:${String(number).trim()}`
  return () => void server.kill()
}
