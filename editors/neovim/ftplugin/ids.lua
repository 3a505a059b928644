vim.bo.commentstring = "<!-- %s -->"
vim.bo.comments = "s:<!--,e:-->"
vim.b.undo_ftplugin = "setlocal commentstring< comments<"
vim.treesitter.language.register("xml", "ids")
