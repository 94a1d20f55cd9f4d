import type { Remark } from '../content.js'
import { environmentName } from '../view.js'
import { chip, element, sourceLine } from './dom.js'

function item({ severity, message, hint, position, rule, environments, backgrounds, samples }: Remark): HTMLElement {
  const where = [rule, environments?.map(environmentName).join(', '), backgrounds?.join(' and ')].filter(Boolean)
  const chips = (samples ?? []).map(({ fg, bg }) => chip('sample', bg, fg, 'Aa'))
  return element(
    'li',
    { class: severity },
    element('p', {}, element('b', {}, severity), ' ', message),
    position && sourceLine(position),
    where.length > 0 && element('small', {}, ...chips, where.join(' · ')),
    hint !== undefined && element('small', {}, hint),
  )
}

export const remarkList = (remarks: readonly Remark[]): HTMLElement =>
  element('ul', { class: 'remarks' }, ...remarks.map(item))

/** `remarks` is missing while the check runs. */
export function summary(remarks: readonly Remark[] | undefined): string {
  if (!remarks) return 'checking…'
  const counts = (['error', 'warning'] as const).flatMap((kind) => {
    const { length } = remarks.filter(({ severity }) => severity === kind)
    return length === 0 ? [] : `${length} ${kind}${length === 1 ? '' : 's'}`
  })
  return counts.join(', ') || 'no findings'
}
