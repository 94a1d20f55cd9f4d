/** Lays out a source, which must be plain JavaScript. */
export async function formatted(source: string): Promise<string> {
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/meriyah'),
    import('prettier/plugins/estree'),
  ])
  return format(source, { parser: 'meriyah', plugins, semi: false, singleQuote: true, printWidth: 120 })
}
