// Shiki runs VS Code's own engine and grammars, and so tells how a theme looks there.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createHighlighter } from 'shiki'
import { afterAll, expect, test } from 'vitest'
import { blended, readColor } from '../../src/importer/textmate/alpha'
import { readOriginal } from '../../src/importer/textmate/read'
import { tokenLook } from '../../src/importer/textmate/token-look'
import { ROOT } from '../support/files'
import { importAndBuild } from '../support/imports'

const FOLDER = join(ROOT, 'node_modules/tm-themes/themes')
const THEMES = readdirSync(FOLDER).map((name) => readFileSync(join(FOLDER, name), 'utf8'))

const WORDS = { remark: '@comment', apples: '@string', 42: '@number', total: '@function', Store: '@type' }
const CONTROL = { if: '@keyword.conditional', return: '@keyword.return' }
const SAMPLES = {
  typescript: {
    code: '// remark\nfunction total(one: Store) {\n  const label = "apples"\n  if (one.size > 42) return label\n}',
    words: { ...WORDS, ...CONTROL, const: '@keyword', function: '@keyword.function' },
  },
  python: {
    code: '# remark\nclass Store:\n    def total(self):\n        if self.size > 42:\n            return "apples"',
    words: { ...WORDS, ...CONTROL, def: '@keyword.function' },
  },
}

const shiki = await createHighlighter({ themes: [], langs: Object.keys(SAMPLES) })
afterAll(() => shiki.dispose())

/** For each of a sample's words, its capture, its scopes, and what Shiki draws it with. */
function drawn(lang, theme) {
  const { code, words } = SAMPLES[lang]
  const tokens = shiki.codeToTokensBase(code, { lang, theme, tokenizeTimeLimit: 0 }).flat()
  return Object.entries(words).map(([word, capture]) => ({
    capture,
    word,
    ...tokens.findLast(({ offset }) => offset <= code.indexOf(word)),
  }))
}

function scopesOf(lang, word) {
  let state = null
  for (const line of SAMPLES[lang].code.split('\n')) {
    const { tokens, ruleStack } = shiki.getLanguage(lang).tokenizeLine(line, state)
    if (line.includes(word)) return tokens.findLast(({ startIndex }) => startIndex <= line.indexOf(word)).scopes
    state = ruleStack
  }
}

test("every theme's rules give a token the color and styles that Shiki gives it", () => {
  for (const text of THEMES) {
    const { rules } = readOriginal({ keys: [], value: JSON.parse(text), locate: () => undefined }, 'VS Code')
    const theme = shiki.setTheme(JSON.parse(text)).theme
    for (const lang of Object.keys(SAMPLES)) {
      for (const { word, color, fontStyle } of drawn(lang, theme)) {
        const { fg = readColor(theme.fg), styles = [] } = tokenLook(rules, scopesOf(lang, word))
        const expected = ['italic', 'bold', 'underline'].filter((_, bit) => fontStyle & (1 << bit)).sort()
        expect([fg, styles], `${theme.name}: ${word}`).toEqual([readColor(color), expected])
      }
    }
  }
})

test("the schemes of every fifth theme draw code in Shiki's colors", async () => {
  const themes = THEMES.filter((_, index) => index % 5 === 0)
  const unlike = { captures: new Set(), groups: [] }
  const GROUPS = { remark: 'Comment', apples: 'String', 42: 'Number', total: 'Function', Store: 'Type' }
  const groups = { ...GROUPS, if: 'Conditional', return: 'Statement', const: 'Keyword' }
  for (const text of themes) {
    const { look, model, warnings } = await importAndBuild({ 'theme.json': text })
    expect([...warnings, ...model.warnings]).toEqual([])
    for (const lang of Object.keys(SAMPLES)) {
      for (const { word, capture, color } of drawn(lang, JSON.parse(text))) {
        const expected = blended(readColor(color), look('Normal').bg)
        if (look(`${capture}.${lang}`).fg !== expected) unlike.captures.add(model.name)
        if (lang === 'typescript' && groups[word] && look(groups[word]).fg !== expected)
          unlike.groups.push(`${model.name} ${word}`)
      }
    }
  }
  expect(unlike.captures.size / themes.length, [...unlike.captures].join()).toBeLessThan(0.1)
  // A group serves every language, and a few themes color TypeScript apart.
  expect(unlike.groups.length / themes.length / Object.keys(groups).length, unlike.groups.join()).toBeLessThan(0.03)
})
