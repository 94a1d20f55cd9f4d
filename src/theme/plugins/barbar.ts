import type { Plugin } from '../plugin.js'

// It mixes the rest from the tab line and the diagnostics.
export const barbar: Plugin = {
  prefix: 'Buffer',
  links: { CurSearch: 'CurrentTarget VisibleTarget InactiveTarget AlternateTarget' },
}
