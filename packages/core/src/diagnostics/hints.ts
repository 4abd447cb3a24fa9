import type { Diagnostic, Position } from "../graph/result.ts";
import { excerpt } from "../text/quote.ts";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What to do about an error that `repair` has found a fix for, such as `insert ")"`. */
export function hintsOf(
  error: Pick<Diagnostic, "start">,
  source: string,
  placeOf: (offset: number) => Position,
): string[] {
  const { fix } = error as { fix?: unknown };
  // A program may have given its errors a `fix` of another kind.
  const edits = (Array.isArray(fix) ? fix : []).filter(
    (edit: Partial<Edit> | undefined) =>
      [typeof edit?.start, typeof edit?.end, typeof edit?.text].join() === "number,number,string",
  );
  return edits.map(({ start, end, text }: Edit): string => {
    const old = source.slice(start, end);
    // The space that a token needs goes without saying.
    const [gone, added] = (old + text).trim() ? [old.trim(), text.trim()] : [old, text];
    const action = !gone
      ? `insert ${excerpt(added)}`
      : added
        ? `replace ${excerpt(gone)} with ${excerpt(added)}`
        : `delete ${excerpt(gone)}`;
    const between =
      end < error.start ? source.slice(end, error.start) : source.slice(error.start, start);
    const { line, column } = placeOf(start);
    return /[^ \t]/.test(between) ? `${action} at ${line}:${column}` : action;
  });
}
