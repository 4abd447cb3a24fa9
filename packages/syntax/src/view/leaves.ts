// The leaves of a tree, with the offsets of the original: what the fixes deleted is skipped, and what they
// inserted is missing.

import type { Range } from "../edits.ts";
import type { Fixes } from "../fixes.ts";
import type { Text } from "../text.ts";
import type { Opened } from "./opened.ts";

export type Role = "branch" | "token" | "space" | "comment" | "skipped" | "missing";

export interface Leaf extends Range {
  readonly role: Role;
  readonly kind: string;
}

/** What all the nodes of one tree share. */
export interface Texts {
  readonly text: Text;
  readonly fixed: Text;
  readonly fixes: Fixes;
  readonly root: Opened;
}

/** The leaves for a token or a comment of the fixed text. */
export function leavesOf({ fixes, fixed }: Texts, { role, kind, start, end }: Leaf): Leaf[] {
  if (!fixes.all.length) return [{ role, kind, start, end }];
  const leaves: Leaf[] = [];
  let pos = start;
  const keep = (to: number): void => {
    if (to > pos) leaves.push({ role, kind, start: fixes.startOf(pos), end: fixes.endOf(to) });
  };
  for (const fix of fixes.within(start, end)) {
    keep(fix.from);
    if (fix.from > start && fix.end > fix.start) leaves.push(skipped(fix));
    const inserted = fixed.slice(Math.max(fix.from, start), Math.min(fix.to, end));
    const name = inserted.length === end - start ? kind : inserted;
    if (inserted) leaves.push({ role: "missing", kind: name, start: fix.end, end: fix.end });
    pos = fix.to;
  }
  keep(end);
  return leaves;
}

function skipped({ start, end }: Range): Leaf {
  return { role: "skipped", kind: "skipped", start, end };
}

/** The leaves between two parts, which leave `gap` of the fixed text and `range` of the original. */
export function leavesBetween(texts: Texts, gap: Range, range: Range): Leaf[] {
  const leaves: Leaf[] = [];
  let pos = range.start;
  const add = (leaf: Leaf): void => {
    if (leaf.start > pos)
      leaves.push({ role: "space", kind: "space", start: pos, end: leaf.start });
    leaves.push(leaf);
    pos = leaf.end;
  };
  const skipTo = (end: number): void => {
    for (const fix of texts.fixes.deleting(pos, end)) add(skipped(fix));
  };
  const isBlank = !/\S/.test(texts.fixed.slice(gap.start, gap.end));
  for (const { start, end } of isBlank ? [] : texts.root.commentsIn(gap.start, gap.end)) {
    const own = leavesOf(texts, { role: "comment", kind: "comment", start, end });
    skipTo(own[0].start);
    for (const leaf of own) add(leaf);
  }
  skipTo(range.end);
  if (range.end > pos) leaves.push({ role: "space", kind: "space", start: pos, end: range.end });
  return leaves;
}
