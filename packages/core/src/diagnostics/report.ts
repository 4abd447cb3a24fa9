import { sourceOf, type Tokens } from "../graph/input.ts";
import type { Diagnostic, Position } from "../graph/result.ts";
import { escapeControls, quote } from "../text/quote.ts";
import { hexDump } from "./hex-dump.ts";
import { hintsOf } from "./hints.ts";
import { locator } from "./locator.ts";
import { type Snippet, sourceLines } from "./source-line.ts";

/** How `report` shows errors. */
export interface ReportOptions {
  /** The name to put before each position. */
  file?: string | undefined;
  /** Whether to use terminal colours. Off by default. */
  color?: boolean | undefined;
}

/** An error of a program's own, such as an editor's `Problem`. */
type OwnError = {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  readonly severity?: "error" | "warning" | "info" | "hint" | undefined;
  readonly related?: Diagnostic["related"];
  readonly fix?: readonly { start: number; end: number; text: string }[] | undefined;
};

type Paint = (style: string, text: string) => string;

const BLANK = { kind: "syntax", expected: [], found: "", context: [], suggestions: [] } as const;

const BOLD = "1";
const DIM = "2";
const RED = "1;31";

/**
 * Shows errors to a person: for each, its message over the source line with a caret, or over a hex dump.
 *
 * An error of your own needs only a `start`, an `end` and a `message`. A fix from `repair` is shown as a hint, and each related place follows as a note. Long lines are cut to the part
 * around the error, and control characters are spelt out. The text has no line break at its end.
 *
 * @example
 * ```ts
 * const result = sepBy(integer, ",").parse("1,x");
 * if (!result.ok) console.log(report("1,x", result.errors, { file: "list.txt" }));
 * ```
 * ```text
 * list.txt:1:3: error: expected integer, found "x"
 * 1 | 1,x
 *   |   ^
 * ```
 */
export function report(
  input: string | Uint8Array | Tokens,
  errors: readonly (Diagnostic | OwnError)[],
  options: ReportOptions = {},
): string {
  const source = sourceOf(input);
  const paint: Paint = (style, text) => (options.color ? `\x1b[${style}m${text}\x1b[0m` : text);
  const file = options.file === undefined ? "" : `${escapeControls(options.file)}:`;
  const isText = typeof source === "string";
  const snippetOf = isText ? sourceLines(source) : (error: Diagnostic) => hexDump(source, error);
  const show = (error: Diagnostic, title: string, hints: readonly string[]): string[] => {
    const place = isText
      ? `${file}${error.line}:${error.column}:`
      : `${file}${file && " "}byte ${error.start}:`;
    const heading = `${paint(BOLD, place)} ${title} ${escapeControls(error.message)}`;
    return [heading, ...draw(snippetOf(error), hints, paint)];
  };
  const locate = locator(input);
  const blocks = errors.map((given: Diagnostic | OwnError): string => {
    const error: Diagnostic =
      "line" in given && given.suggestions ? given : { ...BLANK, ...locate(given.start), ...given };
    const severity = (error !== given && (given as OwnError).severity) || "error";
    // The input may be only some lines of a file, so lines are counted from the error's own.
    const placeOf = (offset: number): Position => {
      const { line, column } = locate(offset);
      return { line: error.line + line - locate(error.start).line, column };
    };
    const notes = (error.related ?? []).flatMap((related): string[] =>
      show({ ...error, ...related, ...placeOf(related.start) }, paint(BOLD, "note:"), []),
    );
    const { suggestions } = error;
    const hints = suggestions.length
      ? [`did you mean ${suggestions.map(quote).join(" or ")}?`]
      : [];
    if (isText) hints.push(...hintsOf(error, source, placeOf));
    return [
      ...show(
        error,
        paint(severity === "error" ? RED : BOLD, `${escapeControls(severity)}:`),
        hints,
      ),
      ...notes,
    ].join("\n");
  });
  return blocks.join("\n\n");
}

function draw({ rows, indent, width }: Snippet, hints: readonly string[], paint: Paint): string[] {
  const margin = " ".repeat(rows[rows.length - 1].margin.length);
  const lines = rows.map((row) => `${paint(DIM, `${row.margin} |`)} ${row.text}`.trimEnd());
  lines.push(`${paint(DIM, `${margin} |`)} ${" ".repeat(indent)}${paint(RED, "^".repeat(width))}`);
  return [...lines, ...hints.map((hint) => `${paint(DIM, `${margin} =`)} ${hint}`)];
}
