-- Makes a completion write all of its text, over all that it replaces.
-- Neovim 0.11 does neither by itself.
local M = {}

--- The text of an item that has one line and no stop for the cursor.
---@param item lsp.CompletionItem
---@return string?
local function whole_text(item)
  local text = item.textEdit and item.textEdit.newText
  if not text or item.insertTextFormat ~= vim.lsp.protocol.InsertTextFormat.Snippet then
    return text
  end
  local unescaped_only = text:gsub("\\.", "")
  if unescaped_only:find("[$\n]") then
    return nil
  end
  return (text:gsub("\\(.)", "%1"))
end

--- A selected item stays in the text even if it is never accepted, so it must be whole at once.
---@param item lsp.CompletionItem
---@return table
function M.convert(item)
  return { word = whole_text(item) }
end

--- Removes what the chosen item replaces after the cursor.
--- It must run before Neovim expands the item.
function M.on_done()
  local chosen = vim.tbl_get(vim.v.completed_item, "user_data", "nvim", "lsp", "completion_item")
  local rest = chosen and vim.tbl_get(chosen, "data", "idsRest")
  if not rest then
    return
  end
  if vim.v.event.reason ~= "accept" and vim.v.completed_item.word ~= whole_text(chosen) then
    return
  end
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  if vim.startswith(vim.api.nvim_get_current_line():sub(column + 1), rest) then
    vim.api.nvim_buf_set_text(0, row - 1, column, row - 1, column + #rest, {})
  end
end

return M
