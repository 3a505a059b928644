-- The server's commands, as commands of an IDS buffer.
local M = {}

---@param path string
---@return string
local function absolute(path)
  return vim.fn.fnamemodify(path, ":p")
end

---@param client vim.lsp.Client
---@param buffer integer
function M.attach(client, buffer)
  --- A command that takes a file has `arguments`, which gives what follows the buffer's URI.
  ---@param name string
  ---@param command string
  ---@param desc string
  ---@param arguments? fun(path: string): string[]
  local function define(name, command, desc, arguments)
    vim.api.nvim_buf_create_user_command(buffer, name, function(call)
      local rest = arguments and arguments(absolute(call.args)) or {}
      local all = vim.list_extend({ vim.uri_from_bufnr(buffer) }, rest)
      client:exec_cmd({ title = desc, command = command, arguments = all }, { bufnr = buffer })
    end, { desc = desc, nargs = arguments and 1 or 0, complete = arguments and "file" or nil })
  end

  define("IdsCheck", "ids-lsp.check", "Reload the linked models and check them")
  define("IdsPreview", "ids-lsp.preview", "Open the reading view in the browser")
  define("IdsLinkModel", "ids-lsp.linkModel", "Link a model", function(model)
    return { model }
  end)
  define("IdsDraft", "ids-lsp.draft", "Fill an empty IDS with a draft from a model", function(model)
    return { model }
  end)
  local export_description = "Write a report, in the format that the file's ending names"
  define("IdsExport", "ids-lsp.export", export_description, function(report)
    return { vim.fn.fnamemodify(report, ":e"):lower(), report }
  end)
end

return M
