local files = require("aozora.files")
local parser = require("aozora.parser")

local M = {}

local client

local function server_command()
  local bundled = parser.root .. "/dist/cli.js"
  -- `aozora-ts setup` writes this module.
  local is_set_up, installed = pcall(require, "aozora.installed")
  if vim.g.aozora_lsp ~= nil then
    return vim.g.aozora_lsp
  elseif is_set_up and vim.fn.filereadable(installed[2]) == 1 and vim.fn.executable(installed[1]) == 1 then
    return installed
  elseif vim.fn.filereadable(bundled) == 1 and vim.fn.executable("node") == 1 then
    return { "node", bundled, "lsp", "--stdio" }
  end
  return vim.fn.executable("aozora-ts") == 1 and { "aozora-ts", "lsp", "--stdio" }
end

-- With this, Neovim 0.11 opens the menu by itself and expands what is chosen.
local function enable_completion(server, buffer)
  if vim.lsp.completion and vim.g.aozora_completion ~= false then
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd("setlocal completeopt+=menuone,noselect")
    end)
    vim.lsp.completion.enable(true, server.id, buffer, { autotrigger = true })
  end
end

local function attach_server(buffer)
  local options = { dialect = vim.g.aozora_dialect or "aozora", rules = vim.g.aozora_rules }
  local config = { name = "aozora", cmd = server_command(), init_options = options }
  if not config.cmd then
    if vim.g.aozora_lsp == nil then
      vim.notify_once("aozora: aozora-ts is not on the path, so there are no diagnostics", vim.log.levels.WARN)
    end
    return
  elseif vim.lsp.start then
    config.root_dir = files.manuscript_of(vim.api.nvim_buf_get_name(buffer)) or vim.fn.getcwd()
    config.on_attach = enable_completion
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
  if files.reopen_if_shift_jis(buffer) then
    return
  end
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
