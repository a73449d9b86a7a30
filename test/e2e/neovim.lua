-- Run by neovim.e2e.ts on an open beans.xml with one broken reference. Prints what it saw as JSON.
local PATIENCE_MS = 45000

local function wait_for(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 50), 'gave up waiting for ' .. what)
end

local function shows(code)
  local diagnostics = vim.diagnostic.get(0)
  local first = diagnostics[1]
  if not code then return first == nil end
  return #diagnostics == 1 and (first.code or first.user_data.lsp.code) == code
end

local function session()
  wait_for('the broken reference', function() return shows('unknown-bean') end)
  local broken = vim.diagnostic.get(0)[1]
  local seen = { message = broken.message, line = broken.lnum, completions = {} }

  local place = {
    textDocument = { uri = vim.uri_from_bufnr(0) },
    position = { line = broken.lnum, character = broken.col },
  }
  for _, answer in pairs(vim.lsp.buf_request_sync(0, 'textDocument/completion', place, PATIENCE_MS)) do
    for _, item in ipairs(answer.result.items or answer.result) do
      table.insert(seen.completions, item.label)
    end
  end

  vim.api.nvim_buf_set_text(0, broken.lnum, broken.col, broken.end_lnum, broken.end_col, { 'database' })
  wait_for('the reference to clear', function() return shows(nil) end)

  -- Nothing tells the server of this change: it has to be watching by itself.
  vim.fn.writefile({ 'export class Mailer {}' }, 'src/shop/Mailer.ts')
  wait_for('the changed class', function() return shows('unknown-property') end)
  return seen
end

local ok, result = pcall(session)
io.stdout:write(vim.fn.json_encode(ok and result or { error = tostring(result) }))
vim.cmd('qall!')
