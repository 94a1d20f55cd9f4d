// What a user has to do for a program to take up its port.
import { join, parse } from 'node:path'
import type { PortName } from '../../ports/names.js'
import { shellWord } from './shell.js'

interface PortFile {
  /** Absolute, since each program starts a relative path from a folder of its own. */
  readonly path: string
  /** The theme's, as the program knows it. */
  readonly name: string
  /** The output folder. */
  readonly folder: string
}

type Usage = (file: PortFile) => string

const adding =
  (file: string, line: (path: string) => string): Usage =>
  ({ path }) =>
    `add to ${file}: ${line(path)}`

const copying =
  (folder: string, step: (name: string) => string): Usage =>
  ({ name }) =>
    `copy the file to ${folder}, and ${step(name)}`

const asPlugin =
  (setting: (name: string) => string): Usage =>
  ({ folder, name }) =>
    `add ${folder} to 'runtimepath', and set: ${setting(name)}`

const USAGES: Readonly<Record<PortName, Usage>> = {
  airline: asPlugin((name) => `let g:airline_theme = '${name}'`),
  alacritty: adding('[general] in alacritty.toml', (path) => `import = [${JSON.stringify(path)}]`),
  base16: () => 'give the file to a builder of tinted-theming',
  btop: copying('~/.config/btop/themes/', (name) => `set: color_theme = "${name}"`),
  delta: ({ path }) =>
    `install the port tmtheme too, and run: git config --global --add include.path ${shellWord(path)}`,
  fish: adding('config.fish', (path) => `source ${shellWord(path)}`),
  foot: adding('the top of foot.ini', (path) => `include=${path}`),
  fzf: adding("your shell's startup file, after any FZF_DEFAULT_OPTS", (path) => `source ${shellWord(path)}`),
  ghostty: adding("Ghostty's config", (path) => `theme = ${path}`),
  helix: copying('~/.config/helix/themes/', (name) => `set: theme = "${name}"`),
  iterm2: () => 'import the file as a color preset',
  kitty: adding('kitty.conf', (path) => `include ${path}`),
  konsole: copying('~/.local/share/konsole/', (name) => `choose ${name} in the profile`),
  lazygit: () => "paste the file into lazygit's config.yml",
  lightline: asPlugin((name) => `let g:lightline = {'colorscheme': '${name}'}`),
  lualine: asPlugin((name) => `options = { theme = '${name}' }`),
  starship: () => "copy the file's line 'palette' to the top of starship.toml, and its table to the end",
  tmtheme: copying('~/.config/bat/themes/', (name) => `run: bat cache --build, and then bat --theme=${name}`),
  tmux: adding('tmux.conf', (path) => `source-file ${shellWord(path)}`),
  vscode: ({ folder }) =>
    `run vsce package in ${join(folder, 'extras', 'vscode')}, and then: code --install-extension FILE.vsix`,
  wezterm: copying('~/.config/wezterm/colors/', (name) => `set: config.color_scheme = '${name}'`),
  'windows-terminal': ({ name }) => `paste the file into "schemes" in settings.json, and set: "colorScheme": "${name}"`,
  xresources: ({ path }) => `run: xrdb -merge ${shellWord(path)}`,
  zed: copying('~/.config/zed/themes/', () => 'choose the theme in Zed'),
  zellij: copying('~/.config/zellij/themes/', (name) => `set: theme "${name}"`),
}

/** `folder` is absolute, and `path` is that of the port's first file in it. */
export function usageOf(port: PortName, folder: string, path: string): string {
  return `For ${port}, ${USAGES[port]({ folder, path: join(folder, path), name: parse(path).name })}`
}
