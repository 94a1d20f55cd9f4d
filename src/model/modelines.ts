// An editor that opens a file takes settings from some of its lines, whatever language the file is in.

/** Vim's forms (`:help modeline`), and the start of Emacs's list of variables. Each needs its colon. */
const OPENING = /((?<!\S)(?:vi|vim[<=>]?\d*|ex)|local variables):/gi

/** The same words, with a space in each place where an editor would begin to read settings. */
export function withoutModelines(text: string): string {
  return text.replace(OPENING, '$1 :').replace(/-\*(?=-)/g, '- * ')
}

export function hasModeline(text: string): boolean {
  return withoutModelines(text) !== text
}
