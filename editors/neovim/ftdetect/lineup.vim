autocmd BufRead,BufNewFile *.lineup setfiletype lineup
