/** A long-running watcher meets ever new colors, so what is remembered has a limit. */
const LIMIT = 20_000

/** Remembers the results of a pure function. A scheme has few colors, and each is converted again and again. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return (key) => {
    const remembered = known.get(key)
    if (remembered !== undefined || known.has(key)) return remembered as Value
    if (known.size >= LIMIT) known.clear()
    const value = compute(key)
    known.set(key, value)
    return value
  }
}
