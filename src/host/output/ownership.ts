// The author did not name the path of a help file or a port, so whatever else stands there may be their own work.
import { isGeneratedHelp } from '../../emit/help.js'
import type { Diagnostic } from '../../model/diagnostic.js'
import type { ExtraFile } from '../../model/model.js'
import { isGeneratedPort } from '../../ports/port-files.js'
import { shownPath } from '../files/system-error.js'
import { currentText } from '../files/write.js'

function wouldDestroy({ path, text, generated }: ExtraFile): boolean {
  // Git may have changed the line ends.
  const present = generated ? currentText(path)?.replaceAll('\r\n', '\n') : undefined
  return present !== undefined && present !== text && !isGeneratedPort(present) && !isGeneratedHelp(present)
}

/** A fault for each generated file that would replace one that this compiler did not write. */
export function foreignFiles(files: readonly ExtraFile[]): Diagnostic[] {
  return files.filter(wouldDestroy).map(({ path }) => ({
    message: `${shownPath(path)} was not written by vimcolorscheme, and would be replaced`,
    hint: 'move it away, give its text to s.file(...) in the source, or pass --force to replace it',
  }))
}
