-- Which text files are ours, and in which encoding they are.

local M = {}

local function bytes_of(path, whence, offset, count)
  local file = io.open(path, "rb")
  local bytes = file and file:seek(whence, offset) and file:read(count)
  if file then
    file:close()
  end
  return bytes or ""
end

local function convert(bytes, from, to)
  return vim.iconv and vim.iconv(bytes, from, to)
end

--- The nearest folder above a file that has an aozora.toml.
function M.manuscript_of(path)
  local folder = vim.fn.fnamemodify(path, ":h")
  if vim.fn.filereadable(folder .. "/aozora.toml") == 1 then
    return folder
  end
  return folder ~= path and M.manuscript_of(folder) or nil
end

--- A work of the library is known by its legend, or by the end of its colophon.
function M.is_ours(path)
  local ends = bytes_of(path, "set", 0, 2000) .. bytes_of(path, "end", -1000, 1000)
  for _, words in ipairs({ "【テキスト中に現れる記号について】", "青空文庫作成ファイル" }) do
    if ends:find(words, 1, true) or ends:find(convert(words, "utf-8", "cp932") or words, 1, true) then
      return true
    end
  end
  return M.manuscript_of(path) ~= nil
end

--- Neovim takes for Latin-1 whatever is not UTF-8.
function M.reopen_if_shift_jis(buffer)
  local path = vim.api.nvim_buf_get_name(buffer)
  if vim.bo[buffer].fileencoding ~= "latin1" or vim.bo[buffer].modified or vim.b[buffer].aozora_reopened then
    return false
  end
  local text = convert(bytes_of(path, "set", 0, 2000), "cp932", "utf-8") or ""
  -- Every hiragana starts with one of these pairs of bytes.
  if not text:find("\227[\129\130]") then
    return false
  end
  vim.b[buffer].aozora_reopened = true
  vim.schedule(function()
    if vim.api.nvim_buf_is_loaded(buffer) and not vim.bo[buffer].modified then
      vim.api.nvim_buf_call(buffer, function()
        vim.cmd("edit ++enc=cp932")
        vim.b.aozora_reopened = nil
        vim.bo.filetype = "aozora"
      end)
    end
  end)
  return true
end

return M
