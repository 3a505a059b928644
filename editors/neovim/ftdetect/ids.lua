-- Without this, Neovim takes an IDS for plain XML.
vim.filetype.add({ extension = { ids = "ids", IDS = "ids", Ids = "ids" } })
