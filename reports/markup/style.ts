// The style of the HTML report. The two marks differ in line as well as in colour.
export const STYLE = `
:root { color-scheme: light dark; --start: #0b62c4; --end: #b4500a; --way: #667; --error: #c62828; --rule: #8884; }
@media (prefers-color-scheme: dark) { :root { --start: #6cb2ff; --end: #ffab5e; --way: #aab; --error: #ff7b72; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 78rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
code, .code, h2, .path { font-family: ui-monospace, "DejaVu Sans Mono", monospace; font-size: 0.9em; }
code { background: #8882; border-radius: 3px; padding: 0 0.2em; }
h2 { font-size: 1.1em; margin-top: 2.5rem; border-bottom: 1px solid var(--rule); }
h3 { font-size: 1em; font-weight: 500; margin: 0 0 0.7rem; }
small, .path { color: var(--way); white-space: nowrap; }
table { border-collapse: collapse; width: 100%; }
th, td { border-bottom: 1px solid var(--rule); padding: 0.3rem 0.7rem; text-align: right; vertical-align: top; white-space: nowrap; }
:is(th, td):first-child { text-align: left; white-space: normal; width: 100%; }
td a { margin-right: 0.6em; }
meter { width: 10rem; }
article { border-left: 3px solid var(--error); padding-left: 1rem; margin: 1.5rem 0; }
article.warning { border-color: var(--end); }
article p { margin: 0.4rem 0; }
.error h3 b, .complaint { color: var(--error); }
.warning h3 b { color: var(--end); }
.both { display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; }
.both > div { flex: 2 1 20rem; min-width: 0; }
.both > div:first-child { flex: 3 1 30rem; }
.code { background: #8881; border-radius: 4px; padding: 0.5rem; overflow-x: auto; white-space: pre; line-height: 1.9; }
.code > div::before { content: attr(data-line); display: inline-block; min-width: 3ch; margin-right: 2ch; text-align: right; color: var(--way); }
.gap { border-top: 1px dashed var(--rule); }
mark { background: none; color: inherit; }
mark.slice { background: #f2c23055; }
mark.blamed { font-weight: 700; text-decoration: underline wavy var(--error); text-underline-offset: 0.4em; }
mark.other { border-bottom: 2px dashed var(--start); }
.code p { margin: 0 0 0 5ch; line-height: 1.5; }
.code p::before { content: attr(data-indent) "\\2514  "; }
.code code { font-size: 1em; }
p.blamed { color: var(--error); }
p.other { color: var(--start); }
ins { text-decoration: none; background: #2ea04333; }
summary { cursor: pointer; }
article details { color: var(--way); margin-top: 0.5rem; }
ul { columns: 18rem; }
`;
