import type { Plugin } from '../plugin.js'

export const mini: Plugin = {
  prefix: 'Mini',
  links: {
    Added: 'DiffSignAdd TestPass',
    Changed: 'DiffSignChange',
    Removed: 'DiffSignDelete TestFail',
    Visual: 'PickMatchCurrent FilesCursorLine StatuslineDevinfo StatuslineFileinfo',
    Title: 'PickMatchRanges',
    Conceal: 'IndentscopeSymbol IconsGrey Jump2dDim',
    CurSearch: 'Jump2dSpot',
    WildMenu: 'StatuslineModeNormal',
    Search: 'Jump2dSpotAhead',
    TabLineFill: 'TablineFill',
    NONE: 'StarterItem',
    Error: 'Trailspace',
  },
  text: {
    red: 'IconsRed',
    orange: 'IconsOrange',
    yellow: 'IconsYellow',
    green: 'IconsGreen',
    cyan: 'IconsCyan IconsAzure',
    blue: 'IconsBlue',
    purple: 'IconsPurple',
  },
  blocks: {
    green: 'StatuslineModeInsert',
    purple: 'StatuslineModeVisual',
    red: 'StatuslineModeReplace',
    yellow: 'StatuslineModeCommand',
    cyan: 'StatuslineModeOther',
  },
}
