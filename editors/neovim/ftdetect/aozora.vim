augroup aozora_detect
  autocmd!
  autocmd BufRead,BufNewFile *.aozora,*.aozora.txt set filetype=aozora
  autocmd BufRead,BufNewFile *.txt if luaeval('require("aozora.files").is_ours(_A)', expand('<afile>:p')) | set filetype=aozora | endif
augroup END
