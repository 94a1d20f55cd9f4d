import { symbolKinds, type Plugin } from '../plugin.js'

export const navic: Plugin = {
  prefix: 'Navic',
  links: { ...symbolKinds((kind) => `Icons${kind}`), NONE: 'Text', Conceal: 'Separator' },
}
