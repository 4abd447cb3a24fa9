-- Works on the open file as a user would, through Neovim's own client, and prints what it saw.
local function wait(what, test)
  assert(vim.wait(30000, test, 20), "timed out waiting for " .. what)
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 30000)))
  return assert(answer.result, vim.inspect(answer))
end

local function type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "x", false)
end

local function field(name, items)
  return vim.tbl_map(function(item) return item[name] end, items)
end

local function run()
  local seen = {}
  wait("an error", function() return #vim.diagnostic.get(0) == 1 end)
  local first = vim.diagnostic.get(0)[1]
  seen.error = { line = first.lnum, column = first.col, message = first.message }

  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.lsp.buf.code_action()
  wait("the quick fix", function() return #vim.diagnostic.get(0) == 0 end)

  type_keys("GA +<Esc>")
  wait("an error in what was typed", function() return #vim.diagnostic.get(0) == 1 end)
  type_keys("A to<Esc>")
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  params.position.character = params.position.character + 1
  local items = ask("completion", params)
  seen.completions = field("label", items)
  vim.lsp.util.apply_text_edits({ items[1].textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
  wait("the error to go", function() return #vim.diagnostic.get(0) == 0 end)

  seen.outline = field("name", ask("documentSymbol", { textDocument = params.textDocument }))
  vim.cmd("silent write")
  io.stdout:write(vim.fn.json_encode(seen))
end

local ok, reason = pcall(run)
if not ok then io.stderr:write(tostring(reason)) end
vim.cmd(ok and "qall!" or "cquit")
