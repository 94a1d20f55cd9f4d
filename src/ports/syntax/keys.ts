// An editor's theme has many more keys than values, so its table has a row for each value.

/** Each is a value, and the keys that take it, with white space between them. */
export type Rows<Value> = readonly (readonly [Value, string])[]

/** The value of each key, in the order of the alphabet. */
export function byKey<Value>(rows: Rows<Value>): Record<string, Value> {
  const entries = rows.flatMap(([value, keys]) => keys.split(/\s+/).map((key) => [key, value] as const))
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)))
}
