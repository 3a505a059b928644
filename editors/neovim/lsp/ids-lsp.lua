-- How Neovim starts the server, and what it tells the server that it can do.

---@type vim.lsp.Config
return {
  cmd = { "ids-lsp", "--stdio" },
  filetypes = { "ids" },
  root_markers = { "ids-lsp.toml", ".git" },
  capabilities = { experimental = { idsStatus = true, idsRest = true, idsWaive = true } },
  commands = {
    ["ids.waive"] = function(command, context)
      require("ids-lsp.waive").ask(command, context)
    end,
  },
  handlers = {
    ["ids-lsp/status"] = function(_, status)
      require("ids-lsp").on_status(status)
    end,
  },
}
