import { diagnosticsOf, fail, quote, SchemeError, type Position } from '../scheme/diagnostic.js'
import { placeIn, type Line } from './read.js'

const TOKEN = /->|@?\w+(?:[.-]\w+)*\*?|"[^"]*"|;.*|#\w+|-\d+(?:\.\d+)?|\S/g
const VERSION_2_TOKEN = new RegExp(
  `(?<=\\b(?:start|stop)=)\\S+|#(?![0-9a-f]{3}(?:[0-9a-z]{3})?\\b).*|${TOKEN.source}`,
  'gi',
)

const NO_TOKENS: readonly string[] = []

/** The words of a statement, which in version 3 may go on over several lines. */
export class Tokens {
  readonly #lines: readonly Line[]
  readonly #offset: number
  readonly #pattern: RegExp
  #row = -1
  #words: readonly string[] = NO_TOKENS
  #next = 0

  /** The first line is read from `offset`. With `hashComments`, `#` starts a comment unless it starts a color. */
  constructor(lines: readonly Line[], offset = 0, hashComments = false) {
    this.#lines = lines
    this.#offset = offset
    this.#pattern = hashComments ? VERSION_2_TOKEN : TOKEN
  }

  #text(): string {
    return this.line.text.slice(this.#row === 0 ? this.#offset : 0)
  }

  get line(): Line {
    return this.#lines[Math.max(0, this.#row)] as Line
  }

  /** The next word, or '' at the end. */
  peek(): string {
    while (this.#next >= this.#words.length && this.#row + 1 < this.#lines.length) {
      this.#row++
      const words = this.#text().match(this.#pattern) ?? []
      const last = words.at(-1) ?? ''
      const comment =
        last[0] === ';' || (this.#pattern !== TOKEN && last[0] === '#' && !/^#[0-9a-f]{3}(\w{3})?$/i.test(last))
      this.#words = comment ? words.slice(0, -1) : words
      this.#next = 0
    }
    return this.#words[this.#next] ?? ''
  }

  /** The word after the next, if it is on the same line. */
  peekSecond(): string {
    this.peek()
    return this.#words[this.#next + 1] ?? ''
  }

  next(): string {
    const word = this.peek()
    this.#next++
    return word
  }

  take(word: string): boolean {
    return this.peek() === word && this.next() === word
  }

  /** Where the word that `next` gave last stands, or the end of the line if that was none. */
  position(): Position {
    const start = this.#row === 0 ? this.#offset : 0
    let [found, count] = [0, 0]
    for (const { index, 0: word } of this.#text().matchAll(this.#pattern)) {
      if (count === this.#words.length) break
      found = index + word.length
      if (++count === this.#next) return placeIn(this.line, start + index)
    }
    return placeIn(this.line, start + found)
  }

  /** Fails at the word that `next` gave last. */
  reject(expected: string, hint?: string): never {
    const word = this.#words[this.#next - 1]
    return fail(`expected ${expected}, not ${word === undefined ? 'the end of the line' : quote(word)}`, {
      hint,
      position: this.position(),
    })
  }

  expect(word: string): void {
    if (this.next() !== word) this.reject(quote(word))
  }

  expectEnd(hint?: string): void {
    if (this.next() !== '') this.reject('the end of the line', hint)
  }

  /** Runs `work`, and places what it throws at the word that `next` gave last. */
  check<T>(work: () => T): T {
    try {
      return work()
    } catch (error) {
      throw new SchemeError(diagnosticsOf(error, this.position()))
    }
  }
}
