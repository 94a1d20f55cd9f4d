// Reads the colors of what a program printed, or of what tmux captured.

const STYLES = { 1: 'bold', 2: 'dim', 3: 'italic', 4: 'underline', 7: 'reverse' }
const ENDS = { 22: ['bold', 'dim'], 23: ['italic'], 24: ['underline'], 27: ['reverse'] }
const CHANNELS = { 3: 'fg', 4: 'bg', 9: 'fg', 10: 'bg' }

function after(pen, codes) {
  let next = { ...pen }
  while (codes.length > 0) {
    const code = codes.shift()
    const [channel, digit] = [CHANNELS[Math.floor(code / 10)], code % 10]
    if (code === 0) next = {}
    else if (STYLES[code]) next[STYLES[code]] = true
    else if (ENDS[code]) for (const style of ENDS[code]) delete next[style]
    else if (channel && digit === 9) delete next[channel]
    else if (channel && digit < 8) next[channel] = digit + (code >= 90 ? 8 : 0)
    else if (channel)
      next[channel] = codes.shift() === 5 ? codes.shift() : `#${Buffer.from(codes.splice(0, 3)).toString('hex')}`
  }
  return next
}

/** Each stretch of text as `{ text, pen }`. A pen has `fg`, `bg` and styles, and nothing that is unset. */
export function stretches(output) {
  let pen = {}
  return output
    .split('\x1b')
    .map((piece, i) => {
      const [escape, codes = '', command] = (i > 0 && /^(?:\[([\d;]*)([A-Za-z])|\(B)/.exec(piece)) || ['']
      if (command === 'm') pen = after(pen, codes.split(';').map(Number))
      return { text: piece.slice(escape.length), pen }
    })
    .filter(({ text }) => text !== '')
}

/** The pen of the first stretch that holds this text. */
export function penOf(output, text) {
  return stretches(output).find((stretch) => stretch.text.includes(text))?.pen
}
