local parser = require("aozora.parser")

local M = {}

local client

local function server_command()
  local bundled = parser.root .. "/dist/cli.js"
  if vim.g.aozora_lsp ~= nil then
    return vim.g.aozora_lsp
  elseif vim.fn.filereadable(bundled) == 1 and vim.fn.executable("node") == 1 then
    return { "node", bundled, "lsp", "--stdio" }
  end
  return vim.fn.executable("aozora-ts") == 1 and { "aozora-ts", "lsp", "--stdio" }
end

local function attach_server(buffer)
  local config = { name = "aozora", cmd = server_command(), init_options = { dialect = vim.g.aozora_dialect or "aozora" } }
  if not config.cmd then
    return
  elseif vim.lsp.start then
    config.root_dir = vim.fn.getcwd()
    vim.lsp.start(config)
    return
  elseif not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
  end
  vim.lsp.buf_attach_client(buffer, client)
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
end

function M.attach()
  local buffer = vim.api.nvim_get_current_buf()
  if parser.ensure() then
    if vim.treesitter.foldexpr then
      vim.treesitter.start(buffer, "aozora")
      vim.opt_local.foldexpr = "v:lua.vim.treesitter.foldexpr()"
    else
      require("aozora.legacy").highlight(buffer)
      vim.opt_local.foldexpr = "v:lua.require'aozora.legacy'.foldexpr()"
    end
    vim.opt_local.foldmethod = "expr"
    vim.opt_local.foldlevel = 99
  end
  attach_server(buffer)
end

return M
