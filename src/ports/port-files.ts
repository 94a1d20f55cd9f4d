import type { ExtraFile, Model } from '../model/model.js'
import type { PortName } from '../model/port-names.js'
import { portColors, type FoundColors } from './colors/port-colors.js'
import { airline } from './programs/airline.js'
import { alacritty } from './programs/alacritty.js'
import { foot } from './programs/foot.js'
import { ghostty } from './programs/ghostty.js'
import { iterm2 } from './programs/iterm2.js'
import { kitty } from './programs/kitty.js'
import { lightline } from './programs/lightline.js'
import { lualine } from './programs/lualine.js'
import { tmux } from './programs/tmux.js'
import { wezterm } from './programs/wezterm.js'
import { windowsTerminal } from './programs/windows-terminal.js'
import { xresources } from './programs/xresources.js'
import type { About, PortColors, TerminalPort } from './types.js'

type Port = (about: About, variants: readonly PortColors[]) => ExtraFile | ExtraFile[]

function perBackground(port: TerminalPort): Port {
  return ({ name, metadata }, variants) =>
    variants.map((colors) =>
      port({ name: variants.length > 1 ? `${name}-${colors.background}` : name, metadata }, colors),
    )
}

const PORTS: Readonly<Record<PortName, Port>> = {
  airline,
  lightline,
  lualine,
  kitty: perBackground(kitty),
  alacritty: perBackground(alacritty),
  wezterm: perBackground(wezterm),
  ghostty: perBackground(ghostty),
  foot: perBackground(foot),
  iterm2: perBackground(iterm2),
  'windows-terminal': perBackground(windowsTerminal),
  xresources: perBackground(xresources),
  tmux: perBackground(tmux),
}

const CHANNEL_NAMES = { fg: 'foreground', bg: 'background' }

/** Tells of the colors that are not the author's. */
function notesOn(name: string, found: readonly FoundColors[]): string[] {
  const variant = ({ colors }: FoundColors): string => (found.length > 1 ? `${name} (${colors.background})` : name)
  const derived = found.filter((one) => one.derived)
  return [
    ...(derived.length === found.length ? [name] : derived.map(variant)).map(
      (subject) => `${subject} has no terminal colors, so they were derived from its other colors`,
    ),
    ...found.flatMap((one) => {
      const lacks = one.assumed.map((channel) => CHANNEL_NAMES[channel]).join(' or ')
      const taken = one.assumed.map((channel) => one.colors.page[channel].hex).join(' on ')
      return lacks ? `${variant(one)} gives Normal no ${lacks}, so its ports use ${taken}` : []
    }),
  ]
}

/** The themes for these programs. Where the scheme brings a file of its own for a path, that file is given. */
export function portFiles(model: Model, names: readonly PortName[]): { files: ExtraFile[]; notes: string[] } {
  const found = model.backgrounds.map((background) => portColors(model, background))
  const variants = found.map(({ colors }) => colors)
  const own = new Map(model.files.map((file) => [file.path.toLowerCase(), file]))
  const files = names
    .flatMap((name) => PORTS[name](model, variants))
    .map((file) => own.get(file.path.toLowerCase()) ?? { ...file, generated: true })
  return { files, notes: files.every((file) => model.files.includes(file)) ? [] : notesOn(model.name, found) }
}
