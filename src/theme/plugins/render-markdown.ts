import type { Plugin } from '../plugin.js'

export const renderMarkdown: Plugin = {
  prefix: 'RenderMarkdown',
  links: {
    // By default headings take the backgrounds of a diff.
    ColorColumn: 'H1Bg H2Bg H3Bg H4Bg H5Bg H6Bg',
    NONE: 'CodeFallback',
    '@markup.list': 'Bullet',
    Conceal: 'TableHead TableRow',
    Search: 'InlineHighlight',
    Todo: 'Todo',
  },
}
