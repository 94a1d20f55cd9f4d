// Programs in `:terminal` draw with 16 colors, and in the GUI or true color only the scheme can make those fit.
import type { Rule } from '../rule.js'

export const terminalColors: Rule = {
  severity: 'warning',
  remedy: "set them with s.terminalColors(...) or 'Term colors:', and give Normal a color for each environment",
  *judge(scene, { model, once }) {
    const normal = scene.look('Normal')
    if (scene.environment === 256 && !scene.option && normal.fg === undefined && normal.bg === undefined) {
      const rich = scene.richest?.look('Normal')
      if (rich?.defined && rich.fg !== undefined && rich.bg !== undefined) {
        yield {
          cause: 'cterm',
          groups: [normal],
          message: () => 'Normal has colors for the GUI, but none for terminals',
        }
      }
    }
    if (typeof scene.environment === 'number' || scene.terminalColors.length > 0) return
    const sets = (code: string): boolean => /terminal_(ansi_colors|color_)/.test(code)
    if (
      once('raw terminal colors', () =>
        model.entries.some((entry) => entry.kind === 'raw' && Object.values(entry.code).some(sets)),
      )
    )
      return
    yield {
      cause: 'ansi',
      groups: [],
      position: model.position,
      message: () => 'the 16 terminal colors are not set, so :terminal keeps the default ones',
    }
  },
}
