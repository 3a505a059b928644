-- Gives `.ids` files the file type `ids`.
-- Without this, Neovim takes an IDS for plain XML.
vim.filetype.add({ extension = { ids = "ids", IDS = "ids", Ids = "ids" } })
