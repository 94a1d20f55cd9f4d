vim.o.background = 'dark'
vim.cmd('highlight clear')
vim.g.colors_name = 'rush'

local palette = { night = '#14182a', mist = '#c8d0f0', rose = '#f08ca8', sky = '#7cc0f4' }
local groups = {
  Normal = { fg = palette.mist, bg = palette.night },
  Function = { fg = palette.sky, bold = true },
  NormalFloat = { bg = '#20263e', blend = 10 },
  DiagnosticUnderlineError = { sp = palette.rose, undercurl = true },
  ['@variable.builtin'] = { fg = palette.rose, italic = true },
  ['@lsp.type.method'] = { link = 'Function' },
  GitSignsAdd = { fg = palette.sky },
}
for name, look in pairs(groups) do
  vim.api.nvim_set_hl(0, name, look)
end
for i = 0, 15 do
  vim.g['terminal_color_' .. i] = i % 2 == 0 and palette.sky or palette.rose
end
