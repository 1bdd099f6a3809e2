-- What Neovim before 0.9 lacks: folding by query, and colours for the standard captures.

local M = {}

local levels = {}

local function compute(buffer)
  local result = { tick = vim.b[buffer].changedtick, starts = {} }
  local root = vim.treesitter.get_parser(buffer, "aozora"):parse()[1]:root()
  local count = vim.api.nvim_buf_line_count(buffer)
  for _, node in vim.treesitter.get_query("aozora", "folds"):iter_captures(root, buffer, 0, count) do
    local first, _, last, column = node:range()
    result.starts[first + 1] = true
    for line = first + 1, column == 0 and last or last + 1 do
      result[line] = (result[line] or 0) + 1
    end
  end
  return result
end

function M.foldexpr()
  local buffer, line = vim.api.nvim_get_current_buf(), vim.v.lnum
  if not levels[buffer] or levels[buffer].tick ~= vim.b[buffer].changedtick then
    levels[buffer] = compute(buffer)
  end
  return (levels[buffer].starts[line] and ">" or "") .. (levels[buffer][line] or 0)
end

local GROUPS = {
  ["markup.raw.block"] = "Comment",
  ["markup.strong"] = "Statement",
  ["markup.italic"] = "Type",
  ["markup.heading"] = "Title",
  ["markup.link"] = "Underlined",
  ["markup.link.url"] = "Underlined",
  ["markup.quote"] = "Special",
  ["variable.member"] = "Identifier",
  ["comment.documentation"] = "SpecialComment",
  attribute = "PreProc",
  ["comment.error"] = "Error",
}

function M.highlight(buffer)
  local highlighter = vim.treesitter.highlighter
  for capture, group in pairs(GROUPS) do
    if highlighter.hl_map then
      highlighter.hl_map[capture] = highlighter.hl_map[capture] or group
    else
      vim.api.nvim_set_hl(0, "@" .. capture .. ".aozora", { link = group, default = true })
    end
  end
  highlighter.new(vim.treesitter.get_parser(buffer, "aozora"))
end

return M
