-- The action "Waive…": it asks which failures are meant, why they are accepted, and until when.
local M = {}

--- The server writes to the disk, and writing one of these later would undo that.
---@return string[]
local function unsaved_files()
  return vim.tbl_map(function(buffer)
    return buffer.name
  end, vim.fn.getbufinfo({ bufmodified = 1 }))
end

---@param on_answer fun(terms: table)
local function ask_for_terms(on_answer)
  vim.ui.input({ prompt = "Justification: " }, function(justification)
    if not justification then
      return
    end
    vim.ui.input({ prompt = "Until (YYYY-MM-DD, or empty): " }, function(last_day)
      if last_day then
        local unsaved = unsaved_files()
        on_answer({ justification = justification, ["until"] = last_day, unsaved = unsaved })
      end
    end)
  end)
end

---@param command lsp.Command its arguments are the IDS's URI and the choices
---@param context { client_id: integer, bufnr: integer }
function M.ask(command, context)
  local client = assert(vim.lsp.get_client_by_id(context.client_id))
  local uri, choices = unpack(command.arguments)
  local function waive(choice)
    if not choice then
      return
    end
    ask_for_terms(function(terms)
      local arguments = { uri, choice.failures, terms }
      local request = { title = command.title, command = "ids-lsp.waive", arguments = arguments }
      client:exec_cmd(request, { bufnr = context.bufnr })
    end)
  end
  if #choices == 1 then
    return waive(choices[1])
  end
  local function title_of(choice)
    return choice.title
  end
  vim.ui.select(choices, { prompt = "Waive:", format_item = title_of }, waive)
end

return M
