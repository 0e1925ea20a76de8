import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, folderWith } from "../cli/testing/run.js";

const SCRIPT = `
local client = vim.lsp.start_client({ name = "whytype", cmd = { ${JSON.stringify(process.execPath)}, ${JSON.stringify(CLI)}, "lsp", "--stdio" } })
vim.lsp.buf_attach_client(0, client)
local function count_becomes(n) return vim.wait(20000, function() return #vim.diagnostic.get(0) == n end) end
count_becomes(1)
local shown = vim.diagnostic.get(0)[1]
vim.api.nvim_buf_set_lines(0, 0, 1, true, { 'let s = "😀" ^ "!"' })
io.stdout:write(vim.fn.json_encode({ message = shown.message, column = shown.col, cleared = count_becomes(0) }))
vim.cmd("qall!")`;

test("Neovim shows the error, and sees it go after an edit", () => {
  const cwd = folderWith({ "a.ml": 'let s = "😀" ^ 1\n', "test.lua": SCRIPT });
  const run = spawnSync("nvim", ["--headless", "-n", "-u", "NONE", "a.ml", "-c", "luafile test.lua"], {
    cwd,
    encoding: "utf8",
    timeout: 60_000,
  });
  // Neovim counts columns in bytes.
  expect(JSON.parse(run.stdout)).toEqual({
    message: expect.stringContaining("`1` is an int"),
    column: 17,
    cleared: true,
  });
});
