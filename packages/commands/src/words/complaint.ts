import {
  fail,
  optional,
  type Parser,
  type Rejection,
  reject,
  rule,
  type Spanned,
  seq,
  spanned,
  succeed,
  terminated,
} from "@pairsec/core";
import { opensQuote, quotation } from "./quotes.ts";
import { wordRest } from "./space.ts";

/** Says what is wrong with the word typed at `start`, which is empty if no word is left. */
export type Complain<C = unknown> = (typed: string, start: number, context: C) => Rejection;

/** Whatever is next, up to a space that is not in quotes: the quotation, if any, and the rest. */
const badWord: Parser<Spanned<[string, string]>> = /* @__PURE__ */ rule("bad word", () =>
  spanned(seq(optional(quotation, ""), wordRest)),
);

const nothing: Parser<never, unknown> = /* @__PURE__ */ fail("");

/** Marks a branch that never matches, so that diagrams and checks do not take it for syntax. */
export function deadEnd(branch: Parser<unknown>): Parser<never> {
  return terminated(branch, nothing) as Parser<never>;
}

/** The `from` of a branch that is never the one to print. */
export function decline(): Rejection {
  return reject("");
}

/**
 * The last branch of a choice of words: it never matches, and rejects the next word with the reason.
 *
 * A rejection outranks what the other branches expected within that word. It yields to an earlier
 * rejection of the same word, so a reader that knows more, such as a range, has its say. And it is
 * forgotten if an enclosing grammar goes on to match the word.
 */
export function complaint(
  complain: Complain,
  from: (value: unknown) => Rejection = decline,
): Parser<never> {
  return complaintAfter(succeed(undefined), complain, from);
}

/** A `complaint` that is also told the value of `context`, which consumes nothing. */
export function complaintAfter<C>(
  context: Parser<C>,
  complain: Complain<C>,
  from: (value: unknown) => Rejection = decline,
): Parser<never> {
  const refusal = seq(context, badWord).tryMap<never>(([known, word]): Rejection => {
    const {
      value: [quoted, bare],
      start,
    } = word;
    if (quoted && bare)
      return reject("expected a space after the closing quote", { start: start + quoted.length });
    if (opensQuote(bare)) return reject("unclosed quote", { start, end: start + 1 });
    return complain(quoted + bare, start, known);
  }, from);
  return deadEnd(refusal);
}
