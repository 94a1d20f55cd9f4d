// What the themes in Vim script share.
import type { BarPart, PortColors } from '../types.js'

/** A name as part of an autoload variable, which must also be the name of its file. */
export function autoloadName(name: string): string {
  return name.replace(/\W/g, '_')
}

/** Defines `s:Colors()`, which gives `[guifg, guibg, ctermfg, ctermbg]` for each part on the current background. */
export function colorsFunction(variants: readonly PortColors[], parts: readonly BarPart[]): string[] {
  const body = variants.flatMap(({ background, bar }, i) => {
    const rows = parts.map((part) => {
      const { fg, bg } = bar[part]
      return `      \\ '${part}': ['${fg.hex}', '${bg.hex}', ${fg.xterm}, ${bg.xterm}],`
    })
    const result = ['return {', ...rows, '      \\ }']
    if (i === variants.length - 1) return result
    return [`if &background ==# '${background}'`, ...result.map((line) => `  ${line}`), 'endif']
  })
  return ['function! s:Colors() abort', ...body.map((line) => `  ${line}`), 'endfunction']
}
