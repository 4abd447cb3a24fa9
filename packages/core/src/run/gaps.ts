// An extent runs from the start of its first token to the end of its last. Tokens leave no trace in a
// run, but gaps do: so an extent is what was consumed, less the gap at either end.
import type { Gap, Run } from "./run.ts";

/** The indentation of the line that begins at `pos`, if one does. */
export function indentAt(gap: Gap | undefined, pos: number): string | undefined {
  return gap?.end === pos ? gap.indent : undefined;
}

/** The gap with which an extent begins, as it has passed nothing yet. */
export function openedAt(outer: Gap | undefined, pos: number, isLanguage?: boolean): Gap {
  const inLanguage = isLanguage || (outer?.inLanguage ?? false);
  return { start: pos, end: pos, lead: pos, indent: indentAt(outer, pos), inLanguage };
}

/** What stands after an extent that began at `pos`, when `outer` stood before it and `own` inside. */
export function joined(outer: Gap | undefined, own: Gap | undefined, pos: number): Gap | undefined {
  if (!outer || !own || (own.end === pos && own.indent === indentAt(outer, pos))) return outer;
  return {
    start: own.start === pos && outer.end === pos ? outer.start : own.start,
    end: own.end,
    lead: outer.lead === pos ? own.lead : outer.lead,
    indent: own.indent,
    inLanguage: outer.inLanguage,
  };
}

/** Notes a gap from `pos` to `end`. `before` stood before it, and any gaps inside it are its parts. */
export function passGap(run: Run, before: Gap, pos: number, end: number): void {
  const isAdjacent = before.end === pos;
  run.gap = {
    start: isAdjacent ? before.start : pos,
    end,
    lead: before.lead === pos ? end : before.lead,
    indent: indentAt(run.gap, end) ?? (isAdjacent ? before.indent : undefined),
    inLanguage: before.inLanguage,
  };
}

/** In a language, the end of the last token of a match from `start` to `end`. Elsewhere, `end`. */
export function tokenEnd({ gap }: Pick<Run, "gap">, start: number, end: number): number {
  return gap?.inLanguage && gap.end === end ? Math.max(gap.start, start) : end;
}
