import type { Lab65 } from 'culori/fn'
import { fromHex, lab65, linearRgb } from './spaces.js'

type Row = readonly [number, number, number]

/** Protanopia, deuteranopia and tritanopia, for linear RGB (Machado, Oliveira and Fernandes, 2009; severity 1). */
const MATRICES: readonly (readonly [Row, Row, Row])[] = [
  [
    [0.152286, 1.052583, -0.204868],
    [0.114503, 0.786281, 0.099216],
    [-0.003882, -0.048116, 1.051998],
  ],
  [
    [0.367322, 0.860646, -0.227968],
    [0.280085, 0.672501, 0.047413],
    [-0.01182, 0.04294, 0.968881],
  ],
  [
    [1.255528, -0.076749, -0.178779],
    [-0.078411, 0.930809, 0.147602],
    [0.004733, 0.691367, 0.3039],
  ],
]

/** A color as it is seen with full color vision, and then with each of the three dichromacies. */
export function viewsOf(hex: string): Lab65[] {
  const color = linearRgb(fromHex(hex))
  const channel = ([r, g, b]: Row): number => Math.min(1, Math.max(0, r * color.r + g * color.g + b * color.b))
  const simulated = MATRICES.map(([r, g, b]) => lab65({ mode: 'lrgb', r: channel(r), g: channel(g), b: channel(b) }))
  return [lab65(color), ...simulated]
}
