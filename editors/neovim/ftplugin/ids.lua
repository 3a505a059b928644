-- The options of an IDS buffer: comments, the completion menu and indentation.
vim.bo.commentstring = "<!-- %s -->"
vim.bo.comments = "s:<!--,e:-->"
-- An item writes its XML when it is accepted from the menu, so a lone match needs a menu too.
vim.cmd.setlocal("completeopt+=menuone")
-- Formatting follows these options, so they start as the file is indented.
local indented_line = vim.iter(vim.api.nvim_buf_get_lines(0, 0, 100, false)):find(function(line)
  return line:find("^%s+<") ~= nil
end)
local indent = indented_line and indented_line:match("^%s+") or "  "
vim.bo.expandtab = not indent:find("\t")
vim.bo.shiftwidth = vim.bo.expandtab and #indent or 0
vim.b.undo_ftplugin = "setlocal commentstring< comments< completeopt< expandtab< shiftwidth<"
vim.treesitter.language.register("xml", "ids")
