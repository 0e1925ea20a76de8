// The HTML of the editor's panel. All text goes through `text`, and the page may load nothing but its own style and script.

import { SLICE_TITLE } from "../story/reasons.js";
import { sentence, text } from "./escaping.js";
import { type ExplainedStep, type Explanation, type Marked, numberedSteps } from "./explanation.js";
import { footnoteHtml, offerHtml } from "./story.js";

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

function storyOf({ marks = [], reasons = [], notes, fixes = [] }: Explanation, spansFiles: boolean): string {
  const marked = marks.map(
    (mark, i) =>
      `<div class="${i === 0 ? "caret" : "other"}">${excerptOf(mark, spansFiles)}<span class="label">${sentence(mark.message)}</span></div>`,
  );
  const footnotes = [...reasons, ...notes.map((note) => ({ title: "note", text: note }))];
  return [...marked, ...footnotes.map(footnoteHtml), ...fixes.map(offerHtml)].join("\n");
}

function pathsOf(explanation: Explanation, spansFiles: boolean): string {
  const numbered = numberedSteps(explanation);
  const all = explanation.paths.flatMap(({ steps }) => steps);
  const item = (step: ExplainedStep): string =>
    `<li class="${text(step.role)}${step.folded ? " folded" : ""}"><button type="button" data-step="${all.indexOf(step)}">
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

export function panelPage(explanation: Explanation, { source, style, script }: Resources): string {
  const places = [...(explanation.marks ?? []), ...explanation.paths.flatMap(({ steps }) => steps)];
  const spansFiles = places.some(({ uri }) => uri !== places[0].uri);
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${source}; script-src ${source}">
<link rel="stylesheet" href="${text(style)}"><title>whytype</title></head>
<body><p id="outdated" role="status">The code has changed. Run the command again to see it as it is now.</p>
<main><h1>${capitalised(explanation.message)}</h1>
${[storyOf, pathsOf, sliceOf].map((section) => section(explanation, spansFiles)).join("\n")}</main>
<script src="${text(script)}"></script></body></html>`;
}
