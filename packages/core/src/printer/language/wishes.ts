// The white space at the two ends of a `printAs` is a wish for the layout.

import type { Node } from "../../graph/node.ts";
import type { Job, Put } from "../job.ts";
import { Hint } from "../marks.ts";

/** The `printAs` of a token. */
export function spellingOf(token: Node): string | undefined {
  if (token.kind === "spelling") return String(token.spelling);
  return token.kind === "layout" || token.kind === "label" ? spellingOf(token.inner) : undefined;
}

/** `put`, with the space and the line breaks that `spelling` has around it. */
export function spaced(spelling: string, put: Put): Put {
  const [, before, after] = /^(\s*)(?:.*\S)?(\s*)$/s.exec(spelling) as string[];
  const [first, last] = spelling.trim() ? [hintOf(before), hintOf(after)] : [0, hintOf(before)];
  return (job: Job, value: unknown): boolean =>
    job.hint(first) && put(job, value) && job.hint(last);
}

function hintOf(space: string): number {
  if (/\n.*\n/s.test(space)) return Hint.blankLine;
  return /\n/.test(space) ? Hint.lineBreak : space ? Hint.space : 0;
}
