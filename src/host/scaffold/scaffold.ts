// The files that `init` writes.
import manifest from '../../../package.json' with { type: 'json' }
import { optionPrefix } from '../../model/names.js'

export interface ScaffoldFile {
  readonly path: string
  readonly text: string | Uint8Array
  /** A freshly cloned repository may have its own, which then stays. */
  readonly optional?: boolean
}

/**
 * The repository carries the compiler: its name on the registry is not ours, and a path would hold on one machine only.
 * The suffix is not .tgz, which the usual .gitignore for Node leaves out.
 */
const COMPILER = `vendor/${manifest.name}-${manifest.version}.tar.gz`

const source = (name: string): string => `import { colorscheme, theme, type Settings } from 'vimcolorscheme'

// Only bg and fg are needed. Add any of red, orange, yellow, green, cyan, blue, purple, comment, selection and
// surface; the rest are made to match, and a color that cannot be read on bg is adjusted until it can.
const palettes = {
  dark: { bg: '#1a1f24', fg: '#d4dae0', blue: '#82b4f0', green: '#96cc96' },
  light: { bg: '#f8f9fa', fg: '#262d34', blue: '#225fad', green: '#276e36' },
}

const settings: Settings = {
  background: 'both',
  // The GUI and true color, then terminals with 256, 16, 8 and no colors.
  environments: ['gui', 256, 16, 8, 0],
  description: 'A color scheme for Vim and Neovim',
}

export default colorscheme('${name}', settings, (s) => {
  // This runs once for each background, and defines every group.
  const c = theme(s, palettes[s.background])

  // Whatever follows wins.
  s.highlight('CursorLineNr', { fg: c.blue, style: 'bold' })
})
`

function packageJson(name: string, path: string): string {
  const fields = {
    name: name.toLowerCase().replaceAll('+', '-'),
    private: true,
    type: 'module',
    scripts: {
      build: `vimcolorscheme build ${path} --out .`,
      check: `vimcolorscheme check ${path} --strict`,
      preview: `vimcolorscheme preview ${path}`,
    },
    devDependencies: { [manifest.name]: `file:${COMPILER}` },
  }
  return `${JSON.stringify(fields, undefined, 2)}\n`
}

function readme(name: string, path: string): string {
  const prefix = `g:${optionPrefix(name)}`
  return `# ${name}

A dark and light color scheme for Vim and Neovim, in the GUI and in any terminal.

## Use

Install this repository with your plugin manager, or copy \`colors/${name}.vim\` into \`~/.vim/colors\` (for Neovim,
\`~/.config/nvim/colors\`). Then:

\`\`\`vim
set background=dark " or light
colorscheme ${name}
\`\`\`

Options go before \`colorscheme\`:

- \`let ${prefix}transparent = 1\` leaves the background to the terminal.
- \`let ${prefix}italics = 0\` turns italics off.

## Change

The source is \`${path}\`. Its compiler, vimcolorscheme, is in \`vendor/\`, and needs Node 20 or later.
After \`npm install\`:

- \`npm run preview\` shows the scheme in a browser.
- \`npm run check\` looks for text that is hard to read or to tell apart.
- \`npm run build\` writes \`colors/\` and \`doc/\`. Commit both: they are what users install.
`
}

export function scaffold(name: string, compiler: Uint8Array): ScaffoldFile[] {
  const path = `src/${name}.ts`
  return [
    { path, text: source(name) },
    { path: 'package.json', text: packageJson(name, path) },
    { path: COMPILER, text: compiler },
    { path: 'README.md', text: readme(name, path), optional: true },
    { path: '.gitignore', text: 'node_modules/\ndist/\ndoc/tags\n', optional: true },
  ]
}
