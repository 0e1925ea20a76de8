// Runs Neovim with the configuration that docs/editors.md gives.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CLI, folderWith } from "../cli/testing/run.js";

const SNIPPET = /```lua\n([\s\S]*?)```/.exec(readFileSync("docs/editors.md", "utf8"))[1];
const HELPERS = `local function count_becomes(n) return vim.wait(20000, function() return #vim.diagnostic.get(0) == n end) end`;

/** Opens `a.ml`, and gives what the script returns. */
function inNeovim(files, script) {
  const cwd = folderWith({
    ...files,
    "init.lua": SNIPPET.replace('"/path/to/whytype/dist/cli.js"', JSON.stringify(CLI)),
    "test.lua": `${HELPERS}\nio.stdout:write(vim.fn.json_encode((function() ${script} end)()))`,
  });
  const args = ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "a.ml", "-c", "luafile test.lua", "-c", "qall!"];
  const { stdout, stderr } = spawnSync("nvim", args, { cwd, encoding: "utf8", timeout: 90_000 });
  return JSON.parse(stdout || JSON.stringify(stderr));
}

test("it shows the error, and sees it go after an edit", () => {
  const script = `
    count_becomes(1)
    local shown = vim.diagnostic.get(0)[1]
    vim.api.nvim_buf_set_lines(0, 0, 1, true, { 'let s = "😀" ^ "!"' })
    return { message = shown.message, column = shown.col, cleared = count_becomes(0) }`;
  // Neovim counts columns in bytes.
  expect(inNeovim({ "a.ml": 'let s = "😀" ^ 1\n' }, script)).toEqual({
    message: expect.stringContaining("`1` is an int"),
    column: 17,
    cleared: true,
  });
});

test("it sees a change on disk to a file that is not open", () => {
  const script = `
    local shown = count_becomes(1)
    vim.lsp.buf_request_sync(0, "textDocument/hover", vim.lsp.util.make_position_params(), 20000)
    vim.fn.writefile({ "let x = 1" }, "b.ml")
    return { shown, count_becomes(0) }`;
  expect(inNeovim({ "a.ml": "let n = B.x + 1\n", "b.ml": "let x = true\n" }, script)).toEqual([true, true]);
});

test("one server serves all buffers, so that an unsaved interface counts", () => {
  const script = `
    vim.cmd("set hidden | edit a.mli")
    vim.api.nvim_buf_set_lines(0, 0, 1, true, { "val n : string" })
    vim.cmd("edit a.ml")
    return { count_becomes(1), #vim.lsp.get_active_clients() }`;
  expect(inNeovim({ "a.ml": "let n = 1\n", "a.mli": "val n : int\n" }, script)).toEqual([true, 1]);
});
