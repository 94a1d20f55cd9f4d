// type-check.mjs PROJECT
// Like `tsc -p PROJECT`, but judges only the project's own files. tsc would check all of src/ with them, which the
// linter does already and which takes most of the time.
import { join } from 'node:path'
import { createRequire } from 'node:module'

// An import would have Node scan all of TypeScript for its exports.
const ts = createRequire(import.meta.url)('typescript')

const fail = ({ messageText }) => {
  throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'))
}
const { fileNames, options, errors } = ts.getParsedCommandLineOfConfigFile(
  join(process.argv[2], 'tsconfig.json'),
  {},
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: fail },
)
const host = ts.createCompilerHost(options)
const program = ts.createProgram(fileNames, options, host)
const faults = [
  ...errors,
  ...fileNames.flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name))),
]
process.stdout.write(ts.formatDiagnostics(faults, host))
process.exitCode = faults.length > 0 ? 1 : 0
