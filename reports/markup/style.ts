// The style of the HTML report. The two ends of a path differ in line as well as in colour.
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
.both > div { flex: 3 1 30rem; min-width: 0; }
.code { background: #8881; border-radius: 4px; padding: 0.5rem; overflow-x: auto; white-space: pre; line-height: 1.9; }
.code > div::before { content: attr(data-line); display: inline-block; min-width: 3ch; margin-right: 2ch; text-align: right; color: var(--way); }
.gap { border-top: 1px dashed var(--rule); }
mark { background: none; color: inherit; }
mark.slice { background: #f2c23055; }
mark.start { border-bottom: 2px solid var(--start); }
mark.end { border-bottom: 2px dashed var(--end); }
mark.blamed { font-weight: 700; text-decoration: underline wavy var(--error); text-underline-offset: 0.4em; }
i { display: inline-block; flex: none; width: 1.5em; height: 1.5em; margin-right: 0.2em; border-radius: 50%; background: var(--way); color: Canvas; font: 700 11px/1.5em system-ui, sans-serif; text-align: center; }
i::before { content: attr(data-step); }
i.start { background: var(--start); }
i.end { background: var(--end); border-radius: 2px; }
ol { flex: 2 1 20rem; list-style: none; margin: 0; padding: 0; }
ol li { display: flex; gap: 0.5rem; position: relative; padding-bottom: 0.6rem; }
ol i { margin-top: 3px; }
ol li:not(:last-child)::before { content: ""; position: absolute; left: 7px; top: 21px; bottom: -2px; border-left: 2px solid var(--rule); }
ul { columns: 18rem; }
`;
