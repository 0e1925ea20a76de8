import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { KEYWORDS } from "../inference/index.js";

await oniguruma.loadWASM(readFileSync("node_modules/vscode-oniguruma/release/onig.wasm").buffer);
const onigLib = Promise.resolve({
  createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
  createOnigString: (text) => new oniguruma.OnigString(text),
});
const loadGrammar = async () => JSON.parse(readFileSync("vscode-extension/syntaxes/ocaml.json", "utf8"));
const grammar = await new textmate.Registry({ onigLib, loadGrammar }).loadGrammar("source.ocaml.whytype");

function scopeOf(line, text) {
  const at = line.lastIndexOf(text);
  return grammar
    .tokenizeLine(line, null)
    .tokens.find(({ endIndex }) => endIndex > at)
    .scopes.at(-1);
}

test.each([
  ["let rec size l = 1", "size", "entity.name.function"],
  ['(* a (* b *) "*)" c *) x', "c", "comment.block"],
  ["(* '\"' *) let", "let", "keyword.other"],
  ["f x' 'a' 1", "'a'", "string.quoted.single"],
  ["type 'a t", "'a", "storage.type.variable"],
  ['{id|"|}|id} 0x1F', "0x1F", "constant.numeric"],
  ["List.map Some", "List", "entity.name.namespace"],
  ["( * ) in' x1", "in'", "source.ocaml"],
])("in %s, %s is %s", (line, text, scope) => {
  expect(scopeOf(line, text)).toContain(scope);
});

test("every keyword of the lexer is coloured", () => {
  expect(KEYWORDS.filter((word) => !/^(keyword|constant\.language)/.test(scopeOf(word, word)))).toEqual([]);
});
