// What the windows of the mock editor hold, in the notation of cells.ts. A line has room for 46 characters.

export interface Line {
  readonly text: string
  readonly sign?: string
  /** The group that covers the whole line. */
  readonly line?: 'CursorLine' | 'DiffAdd' | 'DiffChange'
  /** It stands for this many folded lines. */
  readonly folds?: number
  /** It stands for a line that only the other side of a diff has. */
  readonly filler?: boolean
}

export interface Sample {
  readonly file: string
  readonly kind: 'code' | 'prose' | 'diff'
  readonly lines: readonly (string | Line)[]
}

const TYPESCRIPT: Sample = {
  file: 'harbor.ts',
  kind: 'code',
  lines: [
    "«import|import» { «Search|tide» } «import|from» «str|'./almanac.js'»",
    '',
    '«comment|// «todo|TODO» allow for a strong west wind»',
    '«key|export» «key|class» «type|Harbor» «key|extends» «type|Place» {',
    '  «mod|readonly» «member|depth»: «prim|number» = 4.5',
    { text: 'constructor(name: string) {', folds: 6 },
    '  «fn|admits»(«param|ship»: «type|Ship», «param|hour» = 0): «prim|boolean» {',
    { text: '    «let|const» «warn|spare» = 0.5  «warnText|■ never read»', sign: '«warnSign|W »' },
    {
      text: '    «if|if» (ship.«error|«member|sunk»») «return|return» «bool|false»  «errorText|■ no field»',
      sign: '«errorSign|E »',
    },
    {
      text: '    «let|const» level = «CurSearch|«call|tide»»«MatchParen|(»hour«MatchParen|)».«member|he»«Cursor| »',
      line: 'CursorLine',
    },
    '    «let|const» room = «self|this».«member|depth»',
    '    room += level',
    '    «return|return» room > ship.«member|keel»',
    '  }',
    '}',
  ],
}

const PYTHON: Sample = {
  file: 'almanac.py',
  kind: 'code',
  lines: [
    '«import|from» «module|functools» «import|import» cache',
    {
      text: '«import|from» «module|math» «import|import» cos, pi, tau  «hintText|■ pi is unused»',
      sign: '«hintSign|H »',
    },
    '',
    '«const|PERIOD» = 12.42  «comment|# hours from high to high»',
    '',
    '«attr|@cache»',
    '«def|def» «Search|«fn|tide»»(«param|hour»: «prim|float») -> «prim|float»:',
    '    «doc|"""The water above the chart\'s zero."""»',
    '    «Visual|«if|if» hour < 0: »',
    '«Visual|        «raise|raise» «type|ValueError»(«str|"too early«esc|\\n»")»',
    '    «return|return» 2 + «call|cos»(tau * hour / «const|PERIOD»)',
    '',
    { text: '«for|for» hour «in|in» «builtin|range»(24):  «infoText|■ runs on import»', sign: '«infoSign|I »' },
    '    «builtin|print»(hour, «Search|«call|tide»»(hour), «param|flush»=«bool|True»)«space|···»',
  ],
}

const C: Sample = {
  file: 'beacon.c',
  kind: 'code',
  lines: [
    '«import|#include» «str|<stdio.h>»',
    '«define|#define» «const|FLASHES» 3',
    '',
    '«mod|static» «prim|void» «fn|signal_ship»(«mod|const» «prim|char» *«param|name») {',
    '  «for|for» («prim|int» i = 0; i < «const|FLASHES»; i++)',
    '    «call|printf»(«str|"«esc|%c» «esc|%s\\n»"», «char|\'*\'», name);',
    '}',
  ],
}

const MARKDOWN: Sample = {
  file: 'log.md',
  kind: 'prose',
  lines: [
    "«heading|# The keeper's log»",
    '',
    'Fog until noon. «SpellCap|the» lamp was «SpellBad|trimed» twice,',
    'and the sea kept its «SpellLocal|grey», «SpellRare|brumous» look.',
    '',
    '«item|-» Wind the clock with «code|`make wind`»',
    '«item|-» Read the [«link|tables»](«url|tables.md») before dusk',
  ],
}

const diff = (file: string, range: string, fourth: Line, fifth: Line): Sample => ({
  file,
  kind: 'diff',
  lines: [
    '«key|local» «def|function» «fn|lamp»(«param|night»)',
    { text: `  «key|local» range = «DiffText|${range}» «comment|-- sea miles»`, line: 'DiffChange' },
    fourth,
    fifth,
    '  «return|return» { «member|lit» = night, «member|range» = range }',
    '«def|end»',
  ],
})

const FILLER: Line = { text: '', filler: true }

/** The windows, in rows of two. The first has the cursor. */
export const WINDOWS: readonly (readonly [Sample, Sample])[] = [
  [TYPESCRIPT, PYTHON],
  [C, MARKDOWN],
  [
    diff('old/lamp.lua', '12', { text: '  «call|refill»(«str|"oil"»)', line: 'DiffAdd' }, FILLER),
    diff('new/lamp.lua', '18', FILLER, { text: '  «builtin|assert»(mains, «str|"no power"»)', line: 'DiffAdd' }),
  ],
]

/** The completion menu, and its place in the first window. */
export const MENU = {
  row: 10,
  column: 33,
  lines: [
    '«Pmenu| heading »«PmenuKind|m »«PmenuExtra|degree »«PmenuThumb| »',
    '«PmenuSel| height  »«PmenuKindSel|m »«PmenuExtraSel|meter  »«PmenuThumb| »',
    '«Pmenu| held    »«PmenuKind|v »«PmenuExtra|flag   »«PmenuSbar| »',
    '«Pmenu| help    »«PmenuKind|f »«PmenuExtra|text   »«PmenuSbar| »',
  ],
} as const

export const TABS = '«TabLineSel| harbor.ts »«TabLine| charts.json »«TabLine| README.md »'
export const MESSAGE = '«ModeMsg|-- INSERT --»  «Question|match 2 of 9»  «Directory|src/coast/»'
