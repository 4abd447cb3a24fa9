/** The style sheet of the page of diagrams. */
export const STYLE: string = `
:root {
  color-scheme: light dark;
  --page: #fff; --ink: #1d2230; --faint: #626b7f; --line: #e3e6ee; --rail: #8b94a9;
  --literal: #e4f6ec; --literal-edge: #2f9461; --class: #fdf3dc; --class-edge: #b5821a;
  --rule: #eceeff; --rule-edge: #5059d8; --special: #f6f7fa;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #161922; --ink: #e4e7f0; --faint: #98a1b6; --line: #2a2f3e; --rail: #707a92;
    --literal: #153226; --literal-edge: #55c48c; --class: #362c14; --class-edge: #dcae4e;
    --rule: #252a52; --rule-edge: #9aa2ff; --special: #1e222e;
  }
}
body {
  max-width: 76rem; margin: 0 auto; padding: 2rem 1.25rem;
  background: var(--page); color: var(--ink); font: 15px/1.5 system-ui, sans-serif;
}
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0; font: 600 15px/1.5 var(--mono); }
h1, h2, a { overflow-wrap: anywhere; }
p { margin: 0; color: var(--faint); font-size: 13px; }
a { color: var(--rule-edge); text-decoration: none; }
a:hover, a:focus-visible { text-decoration: underline; }
nav { display: flex; flex-wrap: wrap; gap: 6px; margin: 1rem 0 1.5rem; }
nav a { padding: 1px 8px; border-radius: 4px; background: var(--rule); font: 13px/1.6 var(--mono); }
section { padding: 14px 0; border-top: 1px solid var(--line); }
section:target h2 { color: var(--rule-edge); }
.heading { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; }
.diagram { overflow-x: auto; margin-top: 4px; }
svg { display: block; }
path { fill: none; stroke: var(--rail); stroke-width: 1.5; }
rect { stroke-width: 1.25; }
text { fill: var(--ink); font: 13px var(--mono); text-anchor: middle; white-space: pre; }
text.comment { fill: var(--faint); font-size: 11px; font-style: italic; }
.literal > rect { fill: var(--literal); stroke: var(--literal-edge); }
.class > rect { fill: var(--class); stroke: var(--class-edge); }
.rule > rect { fill: var(--rule); stroke: var(--rule-edge); rx: 3px; }
.special > rect { fill: var(--special); stroke: var(--rail); stroke-dasharray: 4 3; rx: 3px; }
rect.group-box { fill: none; stroke: var(--rail); stroke-width: 1; stroke-dasharray: 2 4; }
.look { opacity: 0.75; }
`;
