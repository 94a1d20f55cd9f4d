// The looks of code for programs that draw nothing behind a token, such as bat and VS Code.
import { TOKEN_KINDS, type TokenKind } from '../../editors/token-kinds.js'
import { straightened } from '../../model/styles.js'
import { textColor } from '../colors/looks.js'
import type { PortColors } from '../types.js'
import { HEADING_LEVELS, headingScopes } from './headings.js'
import { sourceLook, type Source } from './sources.js'

/** The styles that TextMate's themes have, and one that VS Code added. */
export type FontStyle = 'bold' | 'italic' | 'underline' | 'strikethrough'

export interface TextLook {
  readonly color: string
  readonly styles: readonly FontStyle[]
}

const FONT_STYLES: readonly FontStyle[] = ['bold', 'italic', 'underline', 'strikethrough']

export function sourceText(source: Source, colors: PortColors): TextLook {
  const look = sourceLook(source, colors)
  const styles = straightened(look.styles)
  return { color: textColor(look, colors.page), styles: FONT_STYLES.filter((style) => styles.includes(style)) }
}

/**
 * A rule for each kind, and for each level of heading with a look of its own. Each must state its styles even if it has
 * none, or it inherits those of a shorter scope.
 */
export function scopeRules(colors: PortColors): (TextLook & { name: string; scopes: readonly string[] })[] {
  const kinds = Object.entries(TOKEN_KINDS).map(([name, { scopes }]) => ({
    name,
    scopes,
    ...sourceText([name as TokenKind], colors),
  }))
  const anyHeading = JSON.stringify(sourceText(['heading'], colors))
  const levels = HEADING_LEVELS.flatMap(([level, source]) => {
    const look = sourceText(source, colors)
    return JSON.stringify(look) === anyHeading
      ? []
      : { name: `heading ${level}`, scopes: headingScopes(level), ...look }
  })
  return [...kinds, ...levels]
}
