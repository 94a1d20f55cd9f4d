-- Writes to $REPLY the captures of each character of the files in $FILES, the topmost last, as '@string.lua'.
vim.opt.runtimepath:prepend(vim.env.PARSERS)
-- nvim-treesitter's queries use predicates that its plugin adds.
vim.cmd('runtime! plugin/query_predicates.lua')

local DRAW_NOTHING = { spell = true, nospell = true, conceal = true, none = true }

local function spans_of(buffer)
  local spans = {}
  local parser = vim.treesitter.get_parser(buffer, vim.env.LANGUAGE_NAME)
  parser:parse(true)
  parser:for_each_tree(function(tree, owner)
    local query = vim.treesitter.query.get(owner:lang(), 'highlights')
    if not query then
      return
    end
    for id, node, metadata in query:iter_captures(tree:root(), buffer) do
      local name = query.captures[id]
      if not DRAW_NOTHING[name] and not vim.startswith(name, '_') then
        table.insert(spans, {
          capture = ('@%s.%s'):format(name, owner:lang()),
          range = vim.treesitter.get_range(node, buffer, metadata[id]),
          priority = tonumber(metadata.priority or (metadata[id] or {}).priority) or 100,
          order = #spans,
        })
      end
    end
  end)
  table.sort(spans, function(a, b)
    return a.priority < b.priority or (a.priority == b.priority and a.order < b.order)
  end)
  return spans
end

local function captures_of(path)
  local lines = vim.fn.readfile(path)
  local buffer = vim.api.nvim_create_buf(false, true)
  vim.api.nvim_buf_set_lines(buffer, 0, -1, true, lines)
  local rows = {}
  for row, line in ipairs(lines) do
    rows[row] = {}
    for column = 1, #line do
      rows[row][column] = {}
    end
  end
  for _, span in ipairs(spans_of(buffer)) do
    local first_row, first_column, _, last_row, last_column = unpack(span.range)
    for row = first_row, math.min(last_row, #rows - 1) do
      local cells = rows[row + 1]
      for column = row == first_row and first_column + 1 or 1, math.min(row == last_row and last_column or #cells, #cells) do
        table.insert(cells[column], span.capture)
      end
    end
  end
  return rows
end

vim.fn.writefile({ vim.json.encode(vim.tbl_map(captures_of, vim.json.decode(vim.env.FILES))) }, vim.env.REPLY)
