// The HTML of the editor's panel. All text goes through `text`, and the page may load nothing but its own style and script.

import { SLICE_TITLE } from "../story/reasons.js";
import { sentence, text } from "./escaping.js";
import { type ExplainedFix, type ExplainedStep, type Explanation, type Marked, numberedSteps } from "./explanation.js";
import { changeHtml, footnoteHtml } from "./story.js";

export interface Resources {
  readonly source: string;
  readonly style: string;
  readonly script: string;
}

const capitalised = (message: string): string => sentence(message[0].toUpperCase() + message.slice(1));

const fileOf = (uri: string): string => decodeURIComponent(uri.slice(uri.lastIndexOf("/") + 1));

function excerptOf({ uri, range, excerpt: { before, code, after } }: Marked, namesFile: boolean): string {
  const line = `${namesFile ? `${text(fileOf(uri))}:` : ""}${range.start.line + 1}`;
  return `<span class="excerpt"><span class="line">${line}</span>${text(before)}<mark>${text(code)}</mark>${text(after)}</span>`;
}

function typesOf({ types }: Explanation): string {
  const row = (title: string, type: string): string => `<dt>${title}</dt><dd><code>${text(type)}</code></dd>`;
  return types ? `<dl id="types">${row("Found", types.actual)}${row("Needed", types.expected)}</dl>` : "";
}

function fixOf({ kind, title, replaced, lines, more }: ExplainedFix, index: number): string {
  const button = `<button type="button" class="${kind === "fix" ? "primary" : "secondary"}" data-action="apply" data-index="${index}">Apply</button>`;
  return `<section class="fix"><header>${footnoteHtml({ title: kind, text: title })}${button}</header>${changeHtml([...replaced, ...lines], more)}</section>`;
}

function storyOf({ marks = [], reasons = [], notes, fixes = [] }: Explanation, spansFiles: boolean): string {
  const marked = marks.map(
    (mark, i) =>
      `<div class="${i === 0 ? "caret" : "other"}">${excerptOf(mark, spansFiles)}<span class="label">${sentence(mark.message)}</span></div>`,
  );
  const footnotes = [...reasons, ...notes.map((note) => ({ title: "note", text: note }))];
  return [...marked, ...footnotes.map(footnoteHtml), ...fixes.map(fixOf)].join("\n");
}

function pathsOf(explanation: Explanation, spansFiles: boolean): string {
  const numbered = numberedSteps(explanation);
  const all = explanation.paths.flatMap(({ steps }) => steps);
  const item = (step: ExplainedStep): string =>
    `<li class="${text(step.role)}${step.folded ? " folded" : ""}"><button type="button" data-action="step" data-index="${all.indexOf(step)}">
<span class="badge">${step.folded ? "" : numbered.indexOf(step) + 1}</span><span class="message">${capitalised(step.message)}</span>
${excerptOf(step, spansFiles)}</button></li>`;
  const paths = explanation.paths.map(({ title, steps }) => {
    const heading = title || (explanation.types ? "the whole path" : "");
    return `${heading && `<h2>${capitalised(heading)}</h2>`}<ol>${steps.map(item).join("")}</ol>`;
  });
  const folded = all.length - numbered.length;
  const toggle = `<label><input type="checkbox" id="all"> Show the ${folded === 1 ? "step" : `${folded} steps`} in between</label>`;
  return paths.join("\n") + (folded > 0 ? toggle : "");
}

function sliceOf({ holed = [] }: Explanation, spansFiles: boolean): string {
  const rows = holed.map(
    ({ uri, line, text: code }) =>
      `<div data-line="${spansFiles ? `${text(fileOf(uri))}:` : ""}${line + 1}">${text(code)}</div>`,
  );
  return rows.length > 0 ? `<h2>${SLICE_TITLE}</h2><div class="code" id="slice">${rows.join("")}</div>` : "";
}

function legendOf({ kind, paths }: Explanation): string {
  const steps = paths.flatMap((path) => path.steps);
  const has = (role: ExplainedStep["role"]): boolean => steps.some((step) => step.role === role);
  const entries: [boolean, string, string][] = [
    [kind === "error", '<span class="culprit">code</span>', "the likeliest culprit"],
    [true, "<mark>code</mark>", `takes part in the ${kind}`],
    [
      has("start"),
      '<span class="start"><mark>code</mark></span>',
      kind === "error" ? "where one type comes from" : "where the path starts",
    ],
    [
      has("end"),
      '<span class="end"><mark>code</mark></span>',
      kind === "error" ? "where the other comes from" : "where the type comes from",
    ],
    [true, '<span class="number">1</span>', "a step; Alt+N and Alt+P walk along them (with Ctrl on macOS)"],
  ];
  const rows = entries.flatMap(([applies, sample, meaning]) =>
    applies ? [`<dt>${sample}</dt><dd>${meaning}</dd>`] : [],
  );
  return steps.length > 1 ? `<h2>Legend</h2><dl id="legend">${rows.join("")}</dl>` : "";
}

const COPY =
  '<p><button type="button" class="secondary" data-action="copy">Copy as text</button> <span id="copied" role="status"></span></p>';

/** What goes into the page's `main`. */
export function panelContent(explanation: Explanation): string {
  const places = [...(explanation.marks ?? []), ...explanation.paths.flatMap(({ steps }) => steps)];
  const spansFiles = places.some(({ uri }) => uri !== places[0].uri);
  const copy = (): string => (explanation.text ? COPY : "");
  const sections = [typesOf, storyOf, copy, pathsOf, sliceOf, legendOf].map((section) =>
    section(explanation, spansFiles),
  );
  return `<h1>${capitalised(explanation.message)}</h1>\n${sections.join("\n")}`;
}

export function nothingToExplain(kind: Explanation["kind"]): string {
  return kind === "error"
    ? "<h1>No error to explain</h1><p>When one shows in this file, it is explained here.</p>"
    : "<h1>No expression at the cursor</h1><p>Put the cursor in one to see why it has its type.</p>";
}

export function panelPage({ source, style, script }: Resources): string {
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${source}; script-src ${source}">
<link rel="stylesheet" href="${text(style)}"><title>whytype</title></head>
<body><main></main><script src="${text(script)}"></script></body></html>`;
}
