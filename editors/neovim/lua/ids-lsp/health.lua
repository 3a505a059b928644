-- Answers `:checkhealth ids-lsp`, which says what is missing from the setup.
local M = {}

local function check_program()
  local command = vim.lsp.config["ids-lsp"].cmd
  if type(command) ~= "table" then
    return vim.health.info("`cmd` is a function, so the program was not checked")
  end
  local program = command[1]
  if vim.fn.executable(program) == 0 then
    return vim.health.error(("`%s` was not found"):format(program), {
      "Put ids-lsp on your PATH,",
      "or name it: vim.lsp.config('ids-lsp', { cmd = { '/path/to/ids-lsp' } })",
    })
  end
  local version = vim.system({ program, "--version" }, { text = true }):wait(10000)
  if version.code == 0 and vim.startswith(version.stdout, "ids-lsp ") then
    vim.health.ok(("%s at %s"):format(vim.trim(version.stdout), vim.fn.exepath(program)))
  else
    local message = ("`%s --version` did not answer as ids-lsp does"):format(program)
    vim.health.error(message, version.stderr)
  end
end

function M.check()
  vim.health.start("ids-lsp")
  if vim.fn.has("nvim-0.11") == 0 then
    return vim.health.error("Neovim 0.11 or later is needed")
  end
  check_program()
  if vim.filetype.match({ filename = "a.ids" }) == "ids" then
    vim.health.ok(".ids files have the file type `ids`")
  else
    vim.health.error("Something else sets the file type of .ids files")
  end
  for _, client in ipairs(vim.lsp.get_clients({ name = "ids-lsp" })) do
    for buffer in pairs(client.attached_buffers) do
      local status = require("ids-lsp").status(buffer)
      local summary = status == "" and "no model linked" or status
      vim.health.info(("%s (%s)"):format(vim.fn.bufname(buffer), summary))
    end
  end
end

return M
