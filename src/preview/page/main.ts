// The page: what the user chose, what the server sent, and everything drawn anew from the two.
import { simulate } from '../../color/blindness.js'
import type { Model } from '../../model/model.js'
import { EVENTS_PATH, START_ID, type Content, type Start } from '../content.js'
import { chooseModel, viewOf } from '../view.js'
import { optionSwitches, switches, type Choices } from './controls.js'
import { element, fill } from './dom.js'
import { palette } from './palette.js'
import { remarkLists, summary } from './remarks.js'
import { createStage } from './stage.js'

const start = JSON.parse(document.getElementById(START_ID)?.textContent ?? '') as Start
let content = start.content
let choices: Choices = { ...start.request, text: start.files && 'files' }

const stage = createStage()
const title = element('div', { id: 'title' }, element('h1', {}, start.source))
const verdict = element('a', { id: 'verdict', href: '#findings' })
const connection = element('span', { id: 'connection', role: 'status' })
const controls = element('div', { id: 'controls' })
const optionList = element('div')
const options = element('details', { id: 'options', open: '' }, element('summary', {}, 'Options'), optionList)
const faults = element('div', { id: 'faults', role: 'alert' })
const colors = element('section', { id: 'palette' })
const findings = element('section', { id: 'findings' })
const main = element('main', {}, controls, options, stage.element, element('div', { id: 'below' }, colors, findings))

function drawTitle({ name, metadata: { fullName, description = [], authors = [] } }: Model): void {
  const about = [description.join(' '), authors.join(', ')].filter(Boolean).join(' · ')
  document.title = `${fullName ?? name} · preview`
  fill(title, element('h1', {}, fullName ?? name), element('p', {}, about))
}

function choose(change: Choices): void {
  choices = { ...choices, ...change }
  drawScheme()
  if ('scheme' in change) drawFindings()
}

function drawScheme(): void {
  main.hidden = content.models.length === 0
  if (main.hidden) return
  const { beside, vision } = choices
  const model = chooseModel(content.models, choices)
  const files = choices.text === 'files' ? start.files : undefined
  const view = viewOf(model, choices, files)
  const seen = (hex: string): string => (vision ? simulate(hex, vision) : hex)
  const focused = document.activeElement?.id
  // A bright page around a dark scheme, or the reverse, would mislead the eye.
  document.documentElement.dataset.background = view.resolved.background
  drawTitle(model)
  fill(controls, ...switches(content.models, view, choices, choose))
  fill(optionList, ...optionSwitches(view, choose))
  options.hidden = model.options.length === 0
  stage.show(beside === undefined ? [view] : [view, viewOf(model, { ...choices, environment: beside }, files)], seen)
  fill(colors, ...palette(view, seen))
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true })
}

function drawFindings(): void {
  if (content.models.length === 0) return
  const remarks = content.findings?.[content.models.indexOf(chooseModel(content.models, choices))]
  verdict.textContent = summary(remarks)
  findings.setAttribute('aria-busy', String(!remarks))
  // The old list stays until the new one comes, so that the page does not jump at each save.
  if (!remarks) return
  const lists = remarkLists(remarks, findings.querySelector('details')?.open)
  fill(findings, element('h2', {}, 'Findings', element('small', {}, summary(remarks))), ...lists)
}

function drawFaults(): void {
  const stale = content.models.length > 0 && element('small', {}, 'the picture is the last good one')
  faults.hidden = content.faults.length === 0
  verdict.hidden = !faults.hidden
  fill(
    faults,
    ...(faults.hidden
      ? []
      : [element('h2', {}, `${start.source} does not build`, stale), ...remarkLists(content.faults)]),
  )
}

function receive(change: Partial<Content>): void {
  content = { ...content, ...change }
  if (change.models) drawScheme()
  drawFindings()
  drawFaults()
}

function listen(): void {
  const events = new EventSource(EVENTS_PATH)
  const state = (name: string) => () => (connection.textContent = connection.className = name)
  events.addEventListener('open', state('live'))
  events.addEventListener('error', state('disconnected'))
  events.addEventListener('message', ({ data }: MessageEvent<string>) => receive(JSON.parse(data) as Partial<Content>))
}

document.body.append(element('header', {}, title, verdict, connection), faults, main)
receive(content)
if (start.live) listen()
