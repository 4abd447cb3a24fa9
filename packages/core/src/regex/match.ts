// Runs a native regex at one position, and evens out what the engines get wrong there.

import { looksBehind, rewritten } from "./source.ts";

/** What a step returns when it fails, so that a step can pass it on. */
const NO_MATCH = -1;

/** The end of a sticky regex's match at `pos`, or -1. */
export function matchRegex(pattern: RegExp, text: string, pos: number): number {
  if (pos > 0 && (text.codePointAt(pos - 1) as number) > 0xffff && /[uv]/.test(pattern.flags))
    return matchInPair(pattern, text, pos);
  pattern.lastIndex = pos;
  if (pattern.test(text)) return pattern.lastIndex;
  if (GIVES_UP_SILENTLY) confirmFailure(pattern, text, pos);
  return NO_MATCH;
}

/**
 * A regex that runs out of stack throws in V8 and SpiderMonkey. In JavaScriptCore, which alone gives
 * errors a `line`, it finds no match.
 */
const GIVES_UP_SILENTLY: boolean = /* @__PURE__ */ Reflect.has(/* @__PURE__ */ Error(), "line");

const unfailing = /* @__PURE__ */ new WeakMap<RegExp, RegExp>();

/** With an empty branch at its end, a regex finds no match only where the engine has given up. */
function confirmFailure(pattern: RegExp, text: string, pos: number): void {
  const twin = twinOf(pattern, unfailing, ({ source }) => `${source}|`);
  twin.lastIndex = pos;
  if (!twin.test(text)) throw new RangeError("Maximum call stack size exceeded");
}

const unbounded = /* @__PURE__ */ new WeakMap<RegExp, RegExp>();

/**
 * Started inside a surrogate pair, a Unicode regex would back up, so the first half is hidden from it.
 * The text from `pos` on costs nothing to make. A lookbehind needs a copy of the whole text, which is
 * made only once the rest of the regex is known to match.
 */
function matchInPair(pattern: RegExp, text: string, pos: number): number {
  const end = matchRegex(twinOf(pattern, unbounded, forTail), text.slice(pos), 0);
  if (end < 0) return NO_MATCH;
  if (!looksBehind(pattern)) return pos + end;
  return matchRegex(pattern, `${text.slice(0, pos - 1)}\ufffd${text.slice(pos)}`, pos);
}

/**
 * Rewrites a regex for a text whose beginning is cut off: `^` does not match at the cut. If it has a
 * lookbehind, every lookaround is made to hold, so the result matches at least where the regex does.
 */
function forTail(pattern: RegExp): string {
  const isLoosened = looksBehind(pattern);
  // What a lookaround captured would be lost.
  if (isLoosened && /\\[k1-9]/.test(pattern.source)) return "";
  return rewritten(pattern, (piece: string): string => {
    if (piece === "^") return "(?<=[\\s\\S])^";
    return piece[0] === "(" && isLoosened ? "(?:|(?!)" : piece;
  });
}

function twinOf(
  pattern: RegExp,
  known: WeakMap<RegExp, RegExp>,
  rewrite: (pattern: RegExp) => string,
): RegExp {
  let twin = known.get(pattern);
  if (!twin) {
    twin = new RegExp(rewrite(pattern), pattern.flags);
    known.set(pattern, twin);
  }
  return twin;
}
