import { symbolKinds, type Plugin } from '../plugin.js'

export const aerial: Plugin = { prefix: 'Aerial', links: symbolKinds((kind) => `${kind}Icon`) }
