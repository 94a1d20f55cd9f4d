import type { Plugin } from '../plugin.js'

export const fugitive: Plugin = {
  prefix: 'fugitive',
  links: {
    Added: 'StagedHeading StagedModifier',
    Changed: 'UnstagedHeading UnstagedModifier',
    DiagnosticWarn: 'UntrackedHeading UntrackedModifier',
    Title: 'Heading',
  },
}
