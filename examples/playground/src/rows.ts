// The rows of the trace and of the tree.
import { element, span } from "./dom.ts";
import type { Range } from "./editors.ts";

const MOST_INDENTED = 30;
const LONGEST_EXCERPT = 60;

export function row(
  className: string,
  depth: number,
  onclick: () => void,
  parts: readonly HTMLElement[],
): HTMLElement {
  const made = element(
    "button",
    { type: "button", className: `row ${className}`, onclick },
    ...parts,
  );
  made.style.setProperty("--depth", String(Math.min(depth, MOST_INDENTED)));
  return made;
}

export function excerpt(input: string, { start, end }: Range): HTMLElement {
  return span(
    "matched",
    input.slice(start, Math.min(end, start + LONGEST_EXCERPT)).replace(/\s+/g, " "),
  );
}
