// One page that needs nothing else, and runs no script: a summary, then each error's code and story.

import { type Diagnostic, type Document, SEVERITIES, shownSteps } from "../../diagnostics/index.js";
import type { SourceFile } from "../../inference/index.js";
import { sentence, text } from "../markup/escaping.js";
import { type Layer, listing } from "../markup/listing.js";
import { footnoteHtml, offerHtml } from "../markup/story.js";
import { STYLE } from "../markup/style.js";
import { offersOf } from "../story/offers.js";
import { footnotesOf, placeName } from "../story/reasons.js";
import { renderSummary } from "../text/render.js";
import { type Batch, type Format, type Piece, total } from "./format.js";

const MOST_SHADED = 2000;
const anchorOf = (path: string): string =>
  `f-${path.replace(/[^A-Za-z\d./]/g, (character) => `-${character.charCodeAt(0)}-`)}`;

function layersIn(file: SourceFile, document: Document, { at, label, marks, slice }: Diagnostic): Layer[] {
  const shaded = slice
    .slice(0, MOST_SHADED)
    .flatMap((place) => (place.file === file ? document.tokensOf(place).slice(0, MOST_SHADED) : []));
  const others = marks.filter((mark) => mark.file === file);
  return [
    ...(file === document.file ? [{ start: at.start, end: at.end, kind: "blamed" as const, label }] : []),
    ...others.map(({ start, end, message }) => ({ start, end, kind: "other" as const, label: message })),
    ...shaded.map((span) => ({ ...span, kind: "slice" as const })),
  ];
}

function pathOf({ file }: Document, diagnostic: Diagnostic): string {
  const steps = shownSteps(diagnostic).map(
    (step) => `<li>${sentence(step.message)} <small>${text(placeName(file, step))}</small></li>`,
  );
  return diagnostic.types ? `<details><summary>The whole path</summary><ol>${steps.join("")}</ol></details>` : "";
}

function articleOf(document: Document, diagnostic: Diagnostic): string {
  const { file: own } = document;
  const files = [...new Set([own, ...[...diagnostic.marks, ...shownSteps(diagnostic)].map(({ file }) => file)])];
  const code = files.map(
    (file) =>
      (files.length > 1 ? `<p class="path">${text(file.path)}</p>` : "") +
      listing(file, layersIn(file, document, diagnostic)),
  );
  const words = [...footnotesOf(own, diagnostic).map(footnoteHtml), ...offersOf(own, diagnostic).map(offerHtml)];
  const severity = SEVERITIES[diagnostic.code];
  return `<article class="${severity}"><h3><b>${severity}</b> ${sentence(diagnostic.message)} <small>${diagnostic.code}</small></h3>
<div class="both"><div>${code.join("")}</div><div>${words.join("")}${pathOf(document, diagnostic)}</div></div></article>\n`;
}

/** Ordered by how many files have each kind, since one student's twenty errors are still one student. */
function summaryOf({ pieces }: Batch): string {
  const kinds = new Map<string, { count: number; files: Set<Piece> }>();
  for (const piece of pieces) {
    for (const mistake of piece.mistakes) {
      const { count, files } = kinds.get(mistake) ?? { count: 0, files: new Set() };
      kinds.set(mistake, { count: count + 1, files: files.add(piece) });
    }
  }
  const rows = [...kinds]
    .sort(([, a], [, b]) => b.files.size - a.files.size)
    .map(([mistake, { count, files }]) => {
      const links = [...files].map(({ path }) => `<a href="#${anchorOf(path)}">${text(path)}</a>`).join(" ");
      const share = `<meter value="${files.size}" max="${pieces.length}"></meter>`;
      return `<tr><td><details><summary>${sentence(mistake)}</summary>${links}</details><td>${count}<td>${files.size}<td>${share}`;
    });
  return pieces.length > 1 && rows.length > 0
    ? `<table><tr><th>Kind of mistake<th>Count<th>Files<th>Share of files${rows.join("\n")}</table>`
    : "";
}

export const HTML: Format = {
  start(batch) {
    const title = renderSummary(total(batch, "errors"), total(batch, "warnings"), batch.pieces.length).trim();
    return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>whytype: ${title}</title><style>${STYLE}</style></head>
<body><h1>whytype: ${title}</h1>${batch.complaints.map((complaint) => `<p class="complaint">${text(complaint)}</p>`).join("")}${summaryOf(batch)}\n`;
  },
  separator: "",
  file(document) {
    const { path } = document.file;
    const articles = document.diagnostics().map((diagnostic) => articleOf(document, diagnostic));
    return articles.length > 0
      ? `<section id="${anchorOf(path)}"><h2>${text(path)}</h2>\n${articles.join("")}</section>\n`
      : "";
  },
  end({ pieces }) {
    const clean = pieces.filter(({ mistakes }) => mistakes.length === 0).map(({ path }) => `<li>${text(path)}`);
    return `${clean.length > 0 ? `<h2>Nothing found</h2><ul>${clean.join("")}</ul>` : ""}</body></html>\n`;
  },
};
