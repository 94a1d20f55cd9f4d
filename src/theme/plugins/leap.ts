import type { Plugin } from '../plugin.js'

// LeapBackdrop is left to the user: to define it turns the dimming on.
export const leap: Plugin = { prefix: 'Leap', links: { CurSearch: 'Label', Search: 'Match' } }
