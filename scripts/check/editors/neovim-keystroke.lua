-- Prints, as JSON, the requests that Neovim sends after a keystroke.
-- nvim --headless --clean --cmd "set rtp+=editors/neovim" corpus/sample.aozora -S scripts/check/editors/neovim-keystroke.lua

local asked = {}
vim.api.nvim_create_autocmd("LspRequest", {
  callback = function(event)
    if event.data.request.type == "pending" then
      table.insert(asked, event.data.request.method)
    end
  end,
})

local function wait_for_quiet()
  repeat
    local before = #asked
    vim.wait(1500)
  until #asked == before
end

local function keystroke()
  vim.cmd("redraw")
  wait_for_quiet()
  asked = {}
  vim.cmd("normal! 19Gaあ")
  vim.cmd("redraw")
  wait_for_quiet()
  return vim.list_slice(asked)
end

vim.wait(20000, function()
  return #asked > 0
end)
local by_default = keystroke()
vim.lsp.inlay_hint.enable(true)
vim.wo.foldmethod = "expr"
vim.wo.foldexpr = "v:lua.vim.lsp.foldexpr()"
local with_all = keystroke()

io.stdout:write(vim.json.encode({ default = by_default, all = with_all }) .. "\n")
vim.cmd("qall!")
