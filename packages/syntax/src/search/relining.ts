// The fixes for a grammar with lines: another indentation, a line break more, or one less.
import type { Edit } from "../edits.ts";
import type { Scene } from "./scene.ts";
import type { Inquiry, Site } from "./sites.ts";
import { INDENT, spaced } from "./wording.ts";

export function* relined(inquiry: Inquiry, site: Site): Generator<Edit> {
  const { scene } = inquiry;
  if (!scene.job.grammar.margin) return;
  const { after, start } = site;
  const gap = scene.slice(after, start);
  const indents = indentsBefore(scene, after);
  if (after > 0 && !inquiry.beginsLine(site)) {
    for (const indent of gap.trim() ? [] : indents)
      yield { start: after, end: start, text: `\n${indent}` };
    return;
  }
  const [own] = /[ \t]*$/.exec(gap.slice(-256)) as RegExpExecArray;
  const lineStart = start - own.length;
  for (const indent of indents) {
    const kept = own.startsWith(indent) ? indent.length : indent.startsWith(own) ? own.length : 0;
    if (indent !== own) yield { start: lineStart + kept, end: start, text: indent.slice(kept) };
  }
  // The first token of the line may be gone, and have left the space after it.
  const shorter = indents.find((indent) => indent !== own && own.startsWith(indent));
  if (shorter !== undefined) {
    const pos = lineStart + shorter.length;
    for (const text of inquiry.prospectsAt(pos).tokens) yield spaced(scene, pos, pos, text);
  }
  if (!gap.trim()) yield { start: after, end: start, text: " " };
}

const MOST_INDENTS = 6;

/** The indentations of the blocks that seem to be open at `pos`, innermost first; and then one deeper than them all. */
function indentsBefore(scene: Scene, pos: number): string[] {
  const indents: string[] = [];
  const lines = scene.slice(0, pos).split(/[\r\n]/);
  for (let index = lines.length - 1; index >= 0 && indents.at(-1) !== ""; index--) {
    const [, indent, text] = /^([ \t]*)(.?)/.exec(lines[index]) as RegExpExecArray;
    if (text && indent.length < (indents.at(-1)?.length ?? Infinity)) indents.push(indent);
  }
  const [innermost = ""] = indents;
  return [...new Set([...indents.slice(0, MOST_INDENTS), "", innermost + INDENT])];
}
