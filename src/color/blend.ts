import { channels, fromChannels } from './spaces.js'

/** What shows when `hex` is drawn over `ground`. Browsers and other programs blend the channels of sRGB as they are. */
export function blend(hex: string, ground: string, opacity: number): string {
  const [top, bottom] = [channels(hex), channels(ground)]
  const channel = (i: 0 | 1 | 2): number => Math.round(top[i] * opacity + bottom[i] * (1 - opacity))
  return fromChannels(channel(0), channel(1), channel(2))
}
