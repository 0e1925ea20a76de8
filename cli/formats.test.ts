import { readFileSync } from "node:fs";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { describe, expect, test } from "vitest";
import { Lines } from "../diagnostics/index.js";
import { applyEdits } from "../inference/index.js";
import { folderWith, whytype } from "./testing/run.js";

const SCHEMA = JSON.parse(
  readFileSync("node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json", "utf8"),
);
const NAME = "a b,é:%#<i>\u001b[2J\n::x.ml";
const PROGRAM = 'let x = 1 + "<b>{0}[a](b)%0A##[e]\u009b\u202e"\n';
const run = (format, files, args = ".") => whytype(folderWith(files), `check --format ${format} ${args}`);

test.each(["text", "json", "sarif", "github", "html"])(
  "%s lets no control character through, from code or from a name",
  (format) => {
    const { stdout, stderr, status } = run(format, { [NAME]: PROGRAM });
    expect([status, stderr]).toEqual([1, ""]);
    expect(stdout.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
    expect(stdout).not.toMatch(/^::x/m);
  },
);

test("JSON gives names and code back as they were", () => {
  const [{ path, diagnostics }] = JSON.parse(run("json", { [NAME]: PROGRAM }).stdout).files;
  expect([path, diagnostics[0].message]).toEqual([NAME, expect.stringContaining("\u009b\u202e")]);
});

describe("SARIF", () => {
  const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
  const isValid = ajv.compile(SCHEMA);
  const runOf = ({ stdout }) => {
    const log = JSON.parse(stdout);
    expect(isValid(log), ajv.errorsText(isValid.errors)).toBe(true);
    return log.runs[0];
  };

  test("follows the schema for all the fixtures, and the schema can be failed", () => {
    const { results } = runOf(whytype("fixtures", "check --format sarif --javascript ."));
    expect(results.length).toBeGreaterThan(60);
    expect(isValid({ version: "2.1.0", runs: [{ results }] })).toBe(false);
  });

  test("has the steps as a code flow, across files", () => {
    const [{ codeFlows }] = runOf(whytype("fixtures/project", "check --format sarif main.ml")).results;
    const uris = codeFlows[0].threadFlows[0].locations.map(
      ({ location }) => location.physicalLocation.artifactLocation.uri,
    );
    expect(new Set(uris)).toEqual(new Set(["main.ml", "player.ml"]));
  });

  test("has fixes that work", () => {
    const text = 'let s = "😀"\r\nlet t = "😀" + s\r\n';
    const [{ fixes }] = runOf(run("sarif", { "a.ml": text })).results;
    const offset = (line, column) => new Lines(text).offset({ line: line - 1, character: column - 1 });
    const edits = fixes[0].artifactChanges[0].replacements.map(({ deletedRegion: at, insertedContent }) => ({
      start: offset(at.startLine, at.startColumn),
      end: offset(at.endLine, at.endColumn),
      text: insertedContent.text,
    }));
    expect(applyEdits(text, edits)).toBe(text.replace("+", "^"));
  });

  test("keeps names and code from being read as anything else", () => {
    const [{ locations, message }] = runOf(run("sarif", { [NAME]: PROGRAM })).results;
    expect(decodeURIComponent(locations[0].physicalLocation.artifactLocation.uri)).toBe(NAME);
    expect(message.text).toContain("{{0}}\\[a\\](b)");
  });

  test("tells of a file that could not be read", () => {
    const { results, invocations } = runOf(run("sarif", { "a.ml": "" }, "a.ml missing.ml"));
    expect([results, invocations[0].executionSuccessful]).toEqual([[], false]);
  });
});

test("a GitHub annotation is one line, with its properties and its message escaped", () => {
  const { stdout } = run("github", { "a,b:%.ml": PROGRAM.replace("\u009b\u202e", "") });
  expect(stdout).toMatch(
    /^::error file=a%2Cb%3A%25\.ml,line=1,endLine=1,col=13,endColumn=34,title=whytype type-clash::.*%0Aline 1: .*\n$/,
  );
  expect(stdout).toContain("%250A## [e]");
});
