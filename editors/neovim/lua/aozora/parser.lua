-- Compiles the grammar into this plugin's parser/ folder, where Neovim looks for it.

local M = {}

local plugin = vim.fn.fnamemodify(vim.fn.resolve(debug.getinfo(1, "S").source:sub(2)), ":p:h:h:h")
M.root = vim.fn.fnamemodify(plugin, ":h:h")

local library = plugin .. "/parser/aozora.so"
local src = M.root .. "/src"

function M.build()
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
  for _, file in ipairs(vim.fn.glob(src .. "/*.[ch]", false, true)) do
    if vim.fn.getftime(file) > vim.fn.getftime(library) then
      return M.build()
    end
  end
  return true
end

return M
