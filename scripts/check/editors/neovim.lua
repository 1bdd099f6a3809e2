-- nvim --headless --clean --cmd "set rtp+=editors/neovim" corpus/sample.aozora -S scripts/check/editors/neovim.lua

local passed, failed = 0, 0

local function check(name, actual, expected)
  if vim.deep_equal(actual, expected) then
    passed = passed + 1
  else
    failed = failed + 1
    io.stdout:write(name .. ": expected " .. vim.inspect(expected) .. ", got " .. vim.inspect(actual) .. "\n")
  end
end

local function captures(row)
  local query = (vim.treesitter.query.get or vim.treesitter.get_query)("aozora", "highlights")
  local names = {}
  for id, node in query:iter_captures(vim.treesitter.get_parser(0):parse()[1]:root(), 0, row, row + 1) do
    if node:range() == row then
      names[query.captures[id]] = true
    end
  end
  return names
end

local ok, problem = pcall(function()
  check("file type", vim.bo.filetype, "aozora")
  check("highlighter", vim.treesitter.highlighter.active[vim.api.nvim_get_current_buf()] ~= nil, true)
  check("captures", captures(17), { keyword = true, number = true, ["markup.heading"] = true, ["markup.quote"] = true })
  check("folds", vim.tbl_map(vim.fn.foldlevel, { 1, 6, 18, 22, 26 }), { 0, 1, 1, 2, 3 })

  vim.api.nvim_buf_set_lines(0, 18, 19, false, { "𠮷田《よしだ》と［＃傍点］字" })
  check("captures after an edit", captures(18).string, true)
  vim.wait(20000, function()
    return #vim.diagnostic.get(0) > 0
  end)
  local found = vim.diagnostic.get(0)[1] or {}
  check("the server's diagnostic", { found.lnum, found.col, found.code }, { 18, 25, "unclosed-range" })
end)
check("no error", problem, not ok and "none" or nil)

io.stdout:write(passed .. " passed, " .. failed .. " failed\n")
vim.cmd(failed == 0 and "qall!" or "cquit!")
