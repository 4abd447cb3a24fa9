import {
  alt,
  between,
  cut,
  many,
  not,
  type Parser,
  preceded,
  recognize,
  rule,
  seq,
  type TextParser,
  takeUntil,
  takeWhile,
  terminated,
} from "@pairsec/core";

/**
 * Matches a comment from `open` to the end of its line, and yields the text after `open`.
 *
 * It does not consume the line break.
 *
 * @example
 * ```ts
 * const numbers = language({ comments: [lineComment("#")] }).parser(many(integer));
 * numbers.parseOrThrow("1 # one\n2"); // => [1, 2]
 * ```
 */
export function lineComment(open: TextParser): Parser<string> {
  return preceded(open, takeWhile(/[^\r\n]/)).label("comment");
}

/** How a `blockComment` ends. */
export interface BlockCommentOptions {
  /** Whether an opener inside it begins a comment that must be closed first. */
  nested?: boolean | undefined;
}

/**
 * Matches a comment from `open` to `close`, and yields the text between them.
 *
 * If it is not closed it fails, and the error points at its opener.
 *
 * @example
 * ```ts
 * const comment = blockComment("(*", "*)", { nested: true });
 * language({ comments: [comment] }).parser(integer).parseOrThrow("(* a (* b *) *) 7"); // => 7
 * ```
 */
export function blockComment(
  open: TextParser,
  close: TextParser,
  options?: BlockCommentOptions,
): Parser<string> {
  if (!options?.nested) return between(open, takeUntil(close), close).label("comment");
  const inner: Parser<unknown> = rule("comment", () => comment);
  const beforeInner = terminated(takeUntil(alt(close, open)), not(close));
  const content = seq(many(seq(beforeInner, cut(inner))), takeUntil(close));
  const comment = between(open, recognize(content), close).label("comment");
  return comment;
}
