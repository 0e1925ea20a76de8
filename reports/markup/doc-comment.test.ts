import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { commentAsMarkdown, commentAsText } from "./doc-comment.js";

test.each([
  [" [f [a; b]] is {b not}\n    {!List.map}. ", "`f [a; b]` is **not** `List.map`."],
  [" One.\n\n    Two.\n    @raise Exit if [n < 0]. ", "One.\n\nTwo.\n\n*@raise* Exit if `n < 0`."],
  [" Use:\n    {[\n      let x =\n        1\n    ]} ", "Use:\n\n```ocaml\nlet x =\n  1\n```"],
  [" Kinds:\n    - one\n    - two ", "Kinds:\n\n- one\n\n- two"],
  [" See {{:https://example.org} the page} and {!val:area}. ", "See  the page and `area`."],
  [" The tag [`A]. ", "The tag `` `A ``."],
])("%j", (comment, shown) => {
  expect(commentAsMarkdown(comment)).toBe(shown);
});

test("HTML, links and fences in a comment stay text", () => {
  const comment = " <img src=x> ![a](b) \\[c\\](command:d)\n {[ ``` <b> ]} [` <i> ``] ";
  const html = new MarkdownIt({ html: true }).render(commentAsMarkdown(comment));
  expect(html).not.toMatch(/<(img|a|b|i)\b/);
  expect(html).toContain("&lt;img src=x&gt;");
});

test("as text it only loses its margin", () => {
  expect(commentAsText(" [f x] is\n      this:\n        that ")).toBe("[f x] is\nthis:\n  that");
});
