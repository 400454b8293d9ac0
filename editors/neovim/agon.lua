-- Agon in Neovim 0.7 or later. In init.lua:  dofile("/path/to/agon/editors/neovim/agon.lua")

local checkout = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h:h:h")

local config = {
  name = "agon",
  cmd = { checkout .. "/agon", "lsp" },
  init_options = { agon = { timeLimit = vim.g.agon_time_limit or 30 } },
  handlers = {
    -- For a status line: solving, verified, outdated, failed, unsolved or none.
    ["agon/status"] = function(_, status)
      local buffer = vim.uri_to_bufnr(status.uri)
      vim.api.nvim_buf_set_var(buffer, "agon_status", status.state)
      if buffer == vim.api.nvim_get_current_buf() then
        vim.lsp.codelens.refresh()
      end
    end,
  },
  on_attach = function(_, buffer)
    if type(vim.lsp.inlay_hint) == "table" then -- Neovim 0.10 or later
      vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
    end
  end,
}

local client

local function attach(buffer)
  if vim.lsp.start then -- Neovim 0.8 or later
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
  end
  vim.lsp.buf_attach_client(buffer, client)
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, { pattern = "*.game", command = "set filetype=agon" })

vim.api.nvim_create_autocmd("FileType", {
  pattern = "agon",
  callback = function()
    vim.bo.commentstring = "// %s"
    vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
    attach(vim.api.nvim_get_current_buf())
  end,
})
