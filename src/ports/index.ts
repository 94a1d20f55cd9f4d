import type { ExtraFile, Model } from '../scheme/model.js'
import type { PortName } from '../scheme/port-names.js'
import { airline } from './airline.js'
import { alacritty } from './alacritty.js'
import { foot } from './foot.js'
import { gather, type Gathered } from './gather.js'
import { ghostty } from './ghostty.js'
import { iterm2 } from './iterm2.js'
import { kitty } from './kitty.js'
import { lightline } from './lightline.js'
import { lualine } from './lualine.js'
import { tmux } from './tmux.js'
import type { About, Colors, TerminalPort } from './types.js'
import { wezterm } from './wezterm.js'
import { windowsTerminal } from './windows-terminal.js'
import { xresources } from './xresources.js'

type Port = (about: About, variants: readonly Colors[]) => ExtraFile | ExtraFile[]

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

const SIDE_NAMES = { fg: 'foreground', bg: 'background' }

/** Tells of the colors that are not the author's. */
function notesOn(name: string, gathered: readonly Gathered[]): string[] {
  const variant = ({ colors }: Gathered): string => (gathered.length > 1 ? `${name} (${colors.background})` : name)
  const derived = gathered.filter((one) => one.derived)
  return [
    ...(derived.length === gathered.length ? [name] : derived.map(variant)).map(
      (subject) => `${subject} has no terminal colors, so they were derived from its other colors`,
    ),
    ...gathered.flatMap((one) => {
      const lacks = one.assumed.map((side) => SIDE_NAMES[side]).join(' or ')
      const taken = one.assumed.map((side) => one.colors.page[side].hex).join(' on ')
      return lacks ? `${variant(one)} gives Normal no ${lacks}, so its ports use ${taken}` : []
    }),
  ]
}

/** The themes for these programs. Where the scheme brings a file of its own for a path, that file is given. */
export function portFiles(model: Model, names: readonly PortName[]): { files: ExtraFile[]; notes: string[] } {
  const gathered = model.backgrounds.map((background) => gather(model, background))
  const variants = gathered.map(({ colors }) => colors)
  const own = new Map(model.files.map((file) => [file.path.toLowerCase(), file]))
  const files = names
    .flatMap((name) => PORTS[name](model, variants))
    .map((file) => own.get(file.path.toLowerCase()) ?? { ...file, generated: true })
  return { files, notes: files.every((file) => model.files.includes(file)) ? [] : notesOn(model.name, gathered) }
}
