vim.bo.commentstring = "<!-- %s -->"
vim.bo.comments = "s:<!--,e:-->"
-- An item writes its XML when it is accepted from the menu, so a lone match needs a menu too.
vim.cmd.setlocal("completeopt+=menuone")
vim.b.undo_ftplugin = "setlocal commentstring< comments< completeopt<"
vim.treesitter.language.register("xml", "ids")
