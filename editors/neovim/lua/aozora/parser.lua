-- Compiles the grammar into this plugin's parser/ folder, where Neovim looks for it.

local M = {}

local plugin = vim.fn.fnamemodify(vim.fn.resolve(debug.getinfo(1, "S").source:sub(2)), ":p:h:h:h")
M.root = vim.fn.fnamemodify(plugin, ":h:h")

local library = plugin .. "/parser/aozora.so"
-- A plugin that `aozora-ts setup` has installed has its parser, and no source.
local src = vim.fn.filereadable(M.root .. "/tree-sitter-aozora.wasm") == 1 and M.root .. "/src"

function M.build()
  if not src then
    return vim.notify("aozora: run `aozora-ts setup neovim` to build the parser", vim.log.levels.ERROR)
  end
  local compiler = vim.env.CC or "cc"
  local output = compiler .. " is not installed"
  if vim.fn.executable(compiler) == 1 then
    vim.fn.mkdir(plugin .. "/parser", "p")
    -- Another Neovim may have the old file loaded, so it is replaced, not overwritten.
    local fresh = library .. "." .. vim.fn.getpid()
    local flags = { "-O2", "-std=c11", "-shared", "-fPIC", "-I", src, "-o", fresh }
    output = vim.fn.system(vim.list_extend({ compiler, src .. "/parser.c", src .. "/scanner.c" }, flags))
    if vim.v.shell_error == 0 and os.rename(fresh, library) then
      return true
    end
  end
  vim.notify("aozora: the parser could not be built: " .. output, vim.log.levels.ERROR)
  return false
end

function M.ensure()
  for _, file in ipairs(not src and {} or vim.fn.glob(src .. "/*.[ch]", false, true)) do
    if vim.fn.getftime(file) > vim.fn.getftime(library) then
      return M.build()
    end
  end
  return vim.fn.filereadable(library) == 1
end

return M
