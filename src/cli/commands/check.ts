import { checkScheme } from '../../check/check.js'
import { withoutExplanation, type Explained } from '../../check/finding.js'
import { shownPath } from '../../host/files/system-error.js'
import { sourcesIn } from '../../host/sources/kinds.js'
import { loadSource } from '../../host/sources/load.js'
import { diagnosticsOf, distinct, type Diagnostic } from '../../model/diagnostic.js'
import type { Run } from '../command.js'
import { pathsOf } from '../load.js'
import { counted, DIAGNOSTICS, say, styled, write } from '../terminal/output.js'
import { withProgress } from '../terminal/progress.js'
import { formatter, report } from '../terminal/report.js'
import { swatch } from '../terminal/swatch.js'

function show(findings: readonly Explained[]): void {
  const format = formatter(DIAGNOSTICS)
  const advised = new Set<string>()
  for (const finding of findings) {
    const { rule, severity, environments, backgrounds, samples, remedy } = finding
    // A rule's remedy is worth reading once.
    const hint = advised.has(rule) ? undefined : remedy
    advised.add(rule)
    const where = styled(DIAGNOSTICS, 'dim', `in ${environments.join(', ')}; ${backgrounds.join(' and ')}`)
    const details = [...samples.map(({ fg, bg }) => swatch(DIAGNOSTICS, fg, bg)), where].filter(Boolean).join(' ')
    write(
      DIAGNOSTICS,
      `${format({ message: `${finding.message} [${rule}]`, position: finding, hint }, severity)}\n  ${details}\n`,
    )
  }
}

export const run: Run = async (invocation) => {
  const findings: Explained[] = []
  const [faults, unjudged]: [Diagnostic[], Diagnostic[]] = [[], []]
  let schemes = 0
  const warned: Diagnostic[] = []
  const sources = [...new Set((await pathsOf(invocation.operands)).flatMap(sourcesIn))]
  await withProgress(async (tell) => {
    for (const [done, source] of sources.entries()) {
      tell(`checking ${shownPath(source)}`, done, sources.length)
      try {
        for (const model of await loadSource(source)) {
          const found = checkScheme(model)
          findings.push(...found.findings)
          unjudged.push(...found.unjudged)
          warned.push(...model.warnings)
          schemes++
        }
      } catch (error) {
        faults.push(...diagnosticsOf(error))
      }
    }
  })
  report(distinct(warned), 'warning')
  const errors = findings.filter(({ severity }) => severity === 'error').length + faults.length
  const warnings = findings.length + faults.length - errors
  report(faults)
  if (invocation.has('json')) {
    say(
      JSON.stringify(
        { findings: findings.map((finding) => withoutExplanation({ ...finding, file: shownPath(finding.file) })) },
        null,
        2,
      ),
    )
  } else show(findings)
  report(distinct(unjudged), 'note')
  if (!invocation.has('json') && schemes > 0)
    say(`${counted(schemes, 'scheme')} checked: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}`)
  return errors > 0 || (invocation.has('strict') && warnings > 0) ? 1 : 0
}
