import type { Metadata } from '../model/model.js'
import { code, commentLines } from './code.js'

export interface Setting {
  readonly key: string
  readonly value: unknown
  readonly comment?: string
}

const single = (list: readonly string[] | undefined): unknown => (list?.length === 1 ? list[0] : list)

/** The settings of `colorscheme`: those given, in order, and then the metadata. What is undefined is left out. */
export function settingsCode(settings: readonly Setting[], metadata: Metadata): string {
  const all: readonly Setting[] = [
    ...settings,
    { key: 'fullName', value: metadata.fullName },
    { key: 'version', value: metadata.version },
    { key: 'description', value: single(metadata.description) },
    { key: 'author', value: single(metadata.authors) },
    { key: 'maintainer', value: single(metadata.maintainers) },
    { key: 'url', value: single(metadata.urls) },
    { key: 'license', value: metadata.license },
  ]
  const lines = all
    .filter(({ value }) => value !== undefined)
    .map(({ key, value, comment }) => `${key}: ${code(value)},${comment ? ` ${commentLines([comment])}` : '\n'}`)
  return `{\n${lines.join('')}}`
}
