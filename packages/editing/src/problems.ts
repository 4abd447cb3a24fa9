import { locator } from "@pairsec/core";
import { hintsOf, quote } from "@pairsec/core/text";
import type { Edit, Repaired } from "@pairsec/syntax";
import { clipped, itemsOf, type Log } from "./callbacks.ts";
import type { EditorOptions, Problem } from "./options.ts";
import type { Reading } from "./reading.ts";

/** A problem as an editor shows it. All its offsets are inside the text. */
export interface Finding extends Problem {
  readonly severity: NonNullable<Problem["severity"]>;
  readonly related: NonNullable<Problem["related"]>;
  readonly fix: readonly Edit[];
  /** What the fix does, such as `Insert ")"`. */
  readonly remedy: string;
}

const MOST_NAMED_EDITS = 3;

/** The syntax errors of a text, and then those of `validate`. */
export function findingsOf(
  { text, tree, thrown }: Reading,
  { validate }: EditorOptions,
  log: Log,
): Finding[] {
  const locate = locator(text);
  const inside = <T extends { start: number; end: number }>(range: T): T => ({
    ...range,
    ...clipped(range, text.length),
  });
  const findingOf = (problem: Problem): Finding => {
    const { message, severity = "error", related = [], fix = [] } = problem;
    const own = { ...clipped(problem, text.length), fix: fix.map(inside) };
    const hints =
      own.fix.length > MOST_NAMED_EDITS
        ? [`make ${own.fix.length} edits`]
        : hintsOf(own, text, locate);
    const remedy = hints.join(", ").replace(/^./, (first) => first.toUpperCase());
    return { ...own, message: String(message), severity, related: related.map(inside), remedy };
  };
  if (!tree) {
    log(thrown);
    return [findingOf({ start: 0, end: 0, message: `the grammar threw ${String(thrown)}` })];
  }
  return [
    ...tree.errors.map((error) => findingOf({ ...error, message: messageOf(error) })),
    ...itemsOf("validate", () => (validate ? validate(tree) : []), findingOf, log),
  ];
}

/** A word that is nearly spelt there is named, unless the fix has found something else to blame. */
function messageOf({ message, suggestions, fix }: Repaired): string {
  const likely = suggestions.filter((word) => fix.every(({ text }) => text.trim() === word));
  return likely.length
    ? `${message}; did you mean ${likely.map((word) => quote(word)).join(" or ")}?`
    : message;
}
