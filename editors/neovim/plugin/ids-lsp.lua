-- The plugin's entry point: it enables the server and listens for its buffers.
if vim.fn.has("nvim-0.11") == 0 then
  vim.notify_once("ids-lsp needs Neovim 0.11 or later", vim.log.levels.WARN)
  return
end

local group = vim.api.nvim_create_augroup("ids-lsp", {})

-- Not `on_attach`, which a user's own `vim.lsp.config` would replace.
vim.api.nvim_create_autocmd("LspAttach", {
  group = group,
  callback = function(event)
    local client = vim.lsp.get_client_by_id(event.data.client_id)
    if client and client.name == "ids-lsp" then
      require("ids-lsp").attach(client, event.buf)
    end
  end,
})

-- Made at the start, so that it runs before the one that Neovim makes for each buffer.
vim.api.nvim_create_autocmd("CompleteDone", {
  group = group,
  callback = function()
    if vim.bo.filetype == "ids" then
      require("ids-lsp.completion").on_done()
    end
  end,
})

vim.lsp.enable("ids-lsp")
