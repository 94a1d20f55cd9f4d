// A group as the source will state it.
import type { Pins } from '../../draft/draft.js'
import type { Editor, Environment, OptionValue, SchemeOption } from '../../model/model.js'

/** A color of the palette. */
export interface Shade {
  readonly hex: string
  readonly pins: Pins
}

/** A number is a terminal color or a blend; a string is a keyword, a terminal color's name, a style or a link's target. */
export type Value = Shade | number | string | readonly string[]

export type Stated = Readonly<Record<string, Value>>

export interface Change {
  /** As `.on` takes it; missing for everywhere. */
  readonly where: readonly (Editor | Environment)[] | undefined
  readonly option?: readonly [SchemeOption, OptionValue]
  readonly stated: Stated
}

export interface Statement {
  readonly group: string
  /** The editor, if it is for one alone. */
  readonly editor?: Editor | undefined
  readonly stated: Stated
  readonly changes: readonly Change[]
}

export const isShade = (value: Value | undefined): value is Shade => typeof value === 'object' && 'hex' in value

/** An attribute's value as the DSL takes it. */
export function toValue(key: string, text: string | undefined): Value {
  if (text === undefined) return 'none'
  if (text.startsWith('#')) return { hex: text, pins: {} }
  if (/^(style|gui|c?term)$/.test(key)) return text.includes(',') ? text.split(',') : text
  return /^\d+$/.test(text) ? Number(text) : text
}
