autocmd BufRead,BufNewFile *.aozora,*.aozora.txt set filetype=aozora
