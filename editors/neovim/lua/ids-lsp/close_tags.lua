-- Closing tags as you type. The server says what to insert; Neovim 0.11 does not ask it by itself.
local M = {}

--- Where the user is typing. Any key changes it.
---@return table
local function place()
  local cursor = vim.api.nvim_win_get_cursor(0)
  return { vim.api.nvim_get_current_buf(), vim.b.changedtick, cursor, vim.fn.mode() }
end

---@param client vim.lsp.Client
---@param buffer integer
---@param typed string
local function close(client, buffer, typed)
  local before = place()
  local row, column = unpack(vim.api.nvim_win_get_cursor(0))
  local last_character = vim.api.nvim_get_current_line():sub(column, column)
  local just_typed = vim.fn.mode() == "i" and last_character == typed
  if vim.api.nvim_get_current_buf() ~= buffer or not just_typed then
    return
  end
  local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local params = vim.tbl_extend("error", position, {
    ch = typed,
    options = vim.lsp.util.make_formatting_params().options,
  })
  ---@param edits? lsp.TextEdit[]
  client:request("textDocument/onTypeFormatting", params, function(_, edits)
    if edits and edits[1] and vim.deep_equal(place(), before) then
      vim.lsp.util.apply_text_edits(edits, buffer, client.offset_encoding)
      vim.api.nvim_win_set_cursor(0, { row, typed == ">" and column or column + #edits[1].newText })
    end
  end, buffer)
end

---@param client vim.lsp.Client
---@param buffer integer
function M.attach(client, buffer)
  vim.api.nvim_create_autocmd("InsertCharPre", {
    group = vim.api.nvim_create_augroup("ids-lsp.close_tags." .. buffer, {}),
    buffer = buffer,
    callback = function()
      local typed = vim.v.char
      if (typed == ">" or typed == "/") and vim.g.ids_close_tags ~= false then
        vim.schedule(function()
          close(client, buffer, typed)
        end)
      end
    end,
  })
end

return M
