-- A plugin manager puts the repository on the runtime path; the plugin itself is in editors/neovim.

local plugin = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h") .. "/editors/neovim"
vim.opt.runtimepath:append(plugin)
vim.cmd("source " .. vim.fn.fnameescape(plugin .. "/ftdetect/aozora.vim"))
dofile(plugin .. "/plugin/aozora.lua")
