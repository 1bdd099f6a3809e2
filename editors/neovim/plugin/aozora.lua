vim.api.nvim_create_user_command("AozoraBuild", function()
  require("aozora.parser").build()
end, { desc = "Compile the tree-sitter parser for Aozora Bunko notation" })
