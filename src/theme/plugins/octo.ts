import type { Plugin } from '../plugin.js'

export const octo: Plugin = {
  prefix: 'Octo',
  links: {
    Conceal: 'Grey GreyFloat',
    Whitespace: 'BubbleDelimiterGrey',
    StatusLine: 'Bubble BubbleGrey',
    WildMenu: 'Viewer',
    Title: 'IssueTitle',
    NONE: 'FilePanelFileName',
    SignColumn: 'SignColumn',
    '@markup.strikethrough': 'Strikethrough',
    '@markup.underline': 'Underline',
    OctoBubbleGreen: 'ReviewDiffAddText',
    OctoBubbleRed: 'ReviewDiffDeleteText',
  },
  text: {
    red: 'Red RedFloat BubbleDelimiterRed',
    yellow: 'Yellow YellowFloat BubbleDelimiterYellow',
    green: 'Green GreenFloat BubbleDelimiterGreen',
    blue: 'Blue BlueFloat BubbleDelimiterBlue',
    purple: 'Purple PurpleFloat BubbleDelimiterPurple',
  },
  blocks: {
    red: 'BubbleRed',
    yellow: 'BubbleYellow',
    green: 'BubbleGreen',
    blue: 'BubbleBlue',
    purple: 'BubblePurple',
  },
}
