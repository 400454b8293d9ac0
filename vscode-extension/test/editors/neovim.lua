-- Works on the open file as a user would, and prints what Neovim then holds, as JSON.
local seen = {}

local function await(what, condition)
  assert(vim.wait(60000, condition, 20), "no " .. what)
end

local function lenses()
  return vim.tbl_map(function(lens)
    return lens.command.title
  end, vim.lsp.codelens.get(vim.api.nvim_get_current_buf()))
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

local ok, fault = pcall(function()
  await("results", function()
    return vim.b.agon_status == "verified" and table.concat(lenses()):find("verified") ~= nil
  end)
  seen.lenses = lenses()

  vim.fn.search("eve *\\zsboth")
  local _, reply = next(vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16"), 60000))
  seen.hover = reply.result.contents.value

  vim.fn.append("$", "expect Service: adam wins idle")
  vim.cmd("silent write")
  await("diagnostic", function()
    return vim.b.agon_status == "failed" and #errors() > 0
  end)
  seen.error = errors()[1].message
end)

io.stdout:write(vim.json.encode(ok and seen or { fault = fault }))
vim.cmd("qall!")
