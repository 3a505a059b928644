-- Sets up an IDS buffer when the server attaches, and keeps the status of its models.
local M = {}

---@class IdsModelStatus
---@field path string
---@field state "loading"|"checking"|"ready"|"stale"|"error"
---@field passed integer specifications that pass
---@field total integer
---@field waived? integer failures that are waived

---@param client vim.lsp.Client
---@param buffer integer
function M.attach(client, buffer)
  -- This makes an accepted item expand its snippet and make its other edits.
  -- It opens no menu by itself.
  local convert = require("ids-lsp.completion").convert
  vim.lsp.completion.enable(true, client.id, buffer, { convert = convert })
  require("ids-lsp.commands").attach(client, buffer)
  require("ids-lsp.close_tags").attach(client, buffer)
end

---@param status { uri: string, models: IdsModelStatus[] }
function M.on_status(status)
  local buffer = vim.uri_to_bufnr(status.uri)
  if vim.api.nvim_buf_is_loaded(buffer) then
    vim.b[buffer].ids_models = status.models
    vim.lsp.codelens.refresh({ bufnr = buffer })
    vim.cmd.redrawstatus({ bang = true })
  end
end

--- For a status line: "office.ifc: 5/6 pass", or nothing when no model is linked.
---@param buffer? integer the current one by default
---@return string
function M.status(buffer)
  ---@param model IdsModelStatus
  local function summary(model)
    local name = vim.fs.basename(model.path)
    if model.state ~= "ready" then
      return ("%s: %s"):format(name, model.state)
    end
    local passes = ("%s: %d/%d pass"):format(name, model.passed, model.total)
    local waived = model.waived or 0
    if waived == 0 then
      return passes
    end
    return ("%s, %d %s waived"):format(passes, waived, waived == 1 and "failure" or "failures")
  end
  return table.concat(vim.tbl_map(summary, vim.b[buffer or 0].ids_models or {}), ", ")
end

return M
