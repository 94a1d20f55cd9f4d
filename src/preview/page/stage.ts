// The screens and the inspector, which follows the pointer and the keys on either of them.
import type { View } from '../view.js'
import { element, fill } from './dom.js'
import { inspection, invitation } from './inspector.js'
import { createPane, type Point, type Seen } from './pane.js'
import type { Spot } from './spot.js'

export interface Stage {
  readonly element: HTMLElement
  /** Shows one or two views. */
  readonly show: (views: readonly View[], seen: Seen) => void
}

export function createStage(): Stage {
  let [views, seen]: [readonly View[], Seen] = [[], (hex) => hex]
  let target: { readonly screen: number; readonly spot: Spot; readonly held: boolean } | undefined
  const inspector = element('section', {
    id: 'inspector',
    'aria-label': 'Inspector',
    'aria-live': 'polite',
    tabindex: '0',
  })

  function inspect(): void {
    const runs = panes.map((pane) => pane.mark(target?.spot))
    // The second screen may have gone.
    const screen = Math.min(target?.screen ?? 0, views.length - 1)
    const [run, view] = [runs[screen], views[screen]]
    inspector.classList.toggle('held', target?.held === true)
    fill(inspector, ...(run && view ? inspection(run, view, seen) : invitation()))
  }

  function pointOn(screen: number): Point {
    return (spot, how) => {
      const same = target?.screen === screen && target.spot.row === spot.row && target.spot.column === spot.column
      if (how === 'hover' && (same || target?.held)) return
      target = { screen, spot, held: how === 'click' && !(same && target?.held) }
      inspect()
    }
  }

  function draw(): void {
    stage.classList.toggle('pair', views.length > 1)
    for (const [screen, pane] of panes.entries()) {
      const view = views[screen]
      pane.element.hidden = !view
      if (view) pane.draw(view, seen)
    }
    inspect()
  }

  const panes = [0, 1].map((screen) => createPane(pointOn(screen), draw))
  const stage = element(
    'div',
    { id: 'stage' },
    element('div', { id: 'panes' }, ...panes.map((pane) => pane.element)),
    inspector,
  )
  stage.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return
    target = undefined
    inspect()
  })
  return {
    element: stage,
    show(...shown) {
      ;[views, seen] = shown
      draw()
    },
  }
}
