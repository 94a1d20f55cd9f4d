import { basename, extname } from 'node:path'
import { readAssets } from '../host/preview/assets.js'
import { openBrowser } from '../host/preview/browser.js'
import { findingsOf, placerFor, portable } from '../host/preview/content.js'
import { followContent } from '../host/preview/follow.js'
import { servePreview } from '../host/preview/server.js'
import { checkSource } from '../host/sources.js'
import { shownPath } from '../host/system-error.js'
import { toHtml } from '../preview/html.js'
import { toSvg } from '../preview/svg.js'
import { chooseModel, viewOf, type Wish } from '../preview/view.js'
import { fail, oneOf, quote } from '../scheme/diagnostic.js'
import { hasEnvironment } from '../scheme/editors/capabilities.js'
import { BACKGROUNDS, ENVIRONMENTS, type Model } from '../scheme/model.js'
import { UsageError, type Invocation, type Run } from './command.js'
import { commit } from './commit.js'
import { loadAndWarn } from './load.js'
import { say } from './output.js'
import { report } from './report.js'

function wishOf({ value }: Invocation): Wish {
  const flag = <T>(name: string, choices: readonly T[]): T | undefined =>
    choices.find((one) => String(one) === value(name))
  const [editor, environment] = [flag('editor', ['vim', 'nvim'] as const), flag('environment', ENVIRONMENTS)]
  if (editor && environment !== undefined && !hasEnvironment(editor, environment)) {
    throw new UsageError(`Neovim has no environment ${environment}`, 'it assumes 256 colors in every terminal')
  }
  return { scheme: value('scheme'), background: flag('background', BACKGROUNDS), editor, environment }
}

function portOf(given: string | undefined): number | undefined {
  if (given === undefined) return undefined
  if (/^\d{1,5}$/.test(given) && Number(given) <= 65535) return Number(given)
  throw new UsageError(`--port cannot be ${quote(given)}`, 'use a number up to 65535, or 0 for any free port')
}

/** A file must show what was asked for. The live page can fall back, since its switches say what it shows. */
function wishedModel(models: readonly Model[], wish: Wish): Model {
  const names = models.map(({ name }) => name)
  if (wish.scheme !== undefined) oneOf('scheme', wish.scheme, names)
  const model = chooseModel(models, wish)
  if (wish.background && !model.backgrounds.includes(wish.background))
    fail(`${model.name} has no ${wish.background} background`)
  return model
}

function pageOf(source: string, models: readonly Model[], wish: Wish): string {
  const place = placerFor(source)
  const findings = models.map((model) => findingsOf(model, place))
  const content = { models: models.map((model) => portable(model, place)), findings, faults: [] }
  return toHtml({ source: basename(source), live: false, wish, content }, readAssets())
}

async function writeOut(source: string, out: string, wish: Wish): Promise<void> {
  const suffix = extname(out).toLowerCase()
  if (suffix !== '.html' && suffix !== '.svg') {
    throw new UsageError(`--out cannot be ${quote(out)}`, 'name a file that ends in .html or .svg')
  }
  const models = await loadAndWarn(source)
  const model = wishedModel(models, wish)
  await commit([{ path: out, text: suffix === '.svg' ? toSvg(viewOf(model, wish)) : pageOf(source, models, wish) }])
  say(`wrote ${shownPath(out)}`)
}

async function serve(source: string, port: number | undefined, wish: Wish, opens: boolean): Promise<void> {
  checkSource(source)
  const assets = readAssets()
  const server = await servePreview(port, (content) =>
    toHtml({ source: basename(source), live: true, wish, content }, assets),
  )
  const stop = await followContent(source, server.publish, report)
  const ended = new Promise((done) => process.once('SIGINT', done).once('SIGTERM', done))
  say(server.url)
  if (opens) openBrowser(server.url)
  await ended
  stop()
  server.close()
}

export const run: Run = async (invocation) => {
  const [source = ''] = invocation.operands
  const [out, port, wish] = [invocation.value('out'), portOf(invocation.value('port')), wishOf(invocation)]
  if (out === undefined) await serve(source, port, wish, !invocation.has('no-open'))
  else if (port === undefined) await writeOut(source, out, wish)
  else throw new UsageError('--out writes a file, and takes no --port')
  return 0
}
