vim.api.nvim_create_user_command("AozoraBuild", function()
  require("aozora.parser").build()
end, { desc = "Compile the tree-sitter parser for Aozora Bunko notation" })

-- A fenced block tagged aozora is highlighted by injection, which needs the parser to be there.
vim.api.nvim_create_autocmd("FileType", {
  pattern = "markdown",
  once = true,
  callback = function()
    require("aozora.parser").ensure()
  end,
})
