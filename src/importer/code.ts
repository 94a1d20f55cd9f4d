// Users' text as TypeScript, where it has to stay text.

/** A literal. Text of several lines becomes a template literal, so that it reads as it did. */
export function code(value: unknown): string {
  if (typeof value !== 'string' || !value.includes('\n')) return JSON.stringify(value)
  const lines = value.split('\n').map((line) =>
    JSON.stringify(line)
      .slice(1, -1)
      .replace(/\\(.)/g, (escape, character: string) => (character === '"' ? character : escape)),
  )
  return `\`${lines.join('\n').replace(/`|\$\{/g, '\\$&')}\``
}

export function commentLines(lines: readonly string[]): string {
  return lines.map((line) => `// ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}\n`).join('')
}
