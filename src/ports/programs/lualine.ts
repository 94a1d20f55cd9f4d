import { header, joined } from '../formats/text.js'
import type { Port, WriteAll } from '../port.js'
import { MODES, type PortColors } from '../types.js'

function table({ bar }: PortColors): string[] {
  return [...MODES, ...(['side', 'middle', 'inactive'] as const)].map((part) => {
    const { fg, bg } = bar[part]
    return `  ${part} = { '${fg.hex}', '${bg.hex}', ${fg.xterm}, ${bg.xterm} },`
  })
}

const write: WriteAll = (about, variants) => {
  // lualine refuses a name with a plus in it.
  const name = about.name.replaceAll('+', '_')
  const lines = [
    ...header(about, '--'),
    ...variants.flatMap((colors) => [`local ${colors.background} = {`, ...table(colors), '}']),
    `local c = ${variants.length > 1 ? "vim.o.background == 'light' and light or dark" : variants[0]?.background}`,
    '',
    '-- lualine takes either a color or a number, and approximates the other.',
    'local ui = vim.api.nvim_list_uis()[1]',
    'local numbers = ui ~= nil and not vim.o.termguicolors and (ui.stdout_tty or not ui.rgb)',
    'if numbers then',
    '  -- True color is often turned on only after lualine has read its theme.',
    "  vim.api.nvim_create_autocmd({ 'VimEnter', 'OptionSet' }, {",
    `    group = vim.api.nvim_create_augroup('lualine_theme_${name}', {}),`,
    '    callback = function()',
    '      if vim.o.termguicolors and package.loaded.lualine then',
    '        vim.schedule(package.loaded.lualine.setup)',
    '        return true',
    '      end',
    '    end,',
    '  })',
    'end',
    '',
    'local function section(part, gui)',
    '  return { fg = part[numbers and 3 or 1], bg = part[numbers and 4 or 2], gui = gui }',
    'end',
    '',
    'return {',
    ...MODES.map(
      (mode) => `  ${mode} = { a = section(c.${mode}, 'bold'), b = section(c.side), c = section(c.middle) },`,
    ),
    '  inactive = { a = section(c.inactive), b = section(c.inactive), c = section(c.inactive) },',
    '}',
  ]
  return { path: `lua/lualine/themes/${name}.lua`, text: joined(lines) }
}

export const lualine: Port = { write, aliases: ['lualine.nvim'] }
