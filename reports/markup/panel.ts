// The HTML of the editor's panel. All text goes through `text`, and the page may load nothing but its own style and script.
import { sentence, text } from "./escaping.js";
import { type ExplainedStep, type Explanation, numberedSteps } from "./explanation.js";

export interface Resources {
  readonly source: string;
  readonly style: string;
  readonly script: string;
}

const capitalised = (message: string): string => sentence(message[0].toUpperCase() + message.slice(1));

export function panelPage(explanation: Explanation, { source, style, script }: Resources): string {
  const numbered = numberedSteps(explanation);
  const all = explanation.paths.flatMap(({ steps }) => steps);
  const spansFiles = all.some(({ uri }) => uri !== all[0].uri);
  const item = (step: ExplainedStep): string => {
    const { before, code, after } = step.excerpt;
    const file = spansFiles ? `${decodeURIComponent(step.uri.slice(step.uri.lastIndexOf("/") + 1))}:` : "";
    return `<li class="${text(step.role)}${step.folded ? " folded" : ""}"><button type="button" data-step="${all.indexOf(step)}">
<span class="badge">${step.folded ? "" : numbered.indexOf(step) + 1}</span><span class="message">${capitalised(step.message)}</span>
<span class="excerpt"><span class="line">${text(file)}${step.range.start.line + 1}</span>${text(before)}<mark>${text(code)}</mark>${text(after)}</span>
</button></li>`;
  };
  const paths = explanation.paths.map(
    ({ title, steps }) => `${title && `<h2>${capitalised(title)}</h2>`}<ol>${steps.map(item).join("")}</ol>`,
  );
  const folded = all.length - numbered.length;
  return `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${source}; script-src ${source}">
<link rel="stylesheet" href="${text(style)}"><title>whytype</title></head>
<body><p id="outdated" role="status">The code has changed. Run the command again to see it as it is now.</p>
<h1>${capitalised(explanation.message)}</h1>
${paths.join("\n")}
${folded > 0 ? `<label><input type="checkbox" id="all"> Show the ${folded === 1 ? "step" : `${folded} steps`} in between</label>` : ""}
${explanation.notes.map((note) => `<p class="note">${capitalised(note)}.</p>`).join("")}
<script src="${text(script)}"></script></body></html>`;
}
