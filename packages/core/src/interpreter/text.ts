import { type CharClass, IN, matchChar, OUT } from "../graph/char-class.ts";
import type { CharsNode, LiteralNode, RegexNode } from "../graph/node.ts";
import { FAIL, type Run, type Step } from "../graph/run.ts";

/** The end of a sticky regex's match at `pos`, or `FAIL`. */
export function matchRegex(pattern: RegExp, text: string, pos: number): number {
  pattern.lastIndex = pos;
  // Started inside a surrogate pair, a Unicode regex would back up, so the first half is hidden.
  const isInPair =
    pos > 0 && (text.codePointAt(pos - 1) as number) > 0xffff && /[uv]/.test(pattern.flags);
  const seen = isInPair ? `${text.slice(0, pos - 1)}\ufffd${text.slice(pos)}` : text;
  return pattern.test(seen) ? pattern.lastIndex : FAIL;
}

export function literalStep({ text: literal, pattern, notBefore }: LiteralNode): Step {
  const { length } = literal;
  if (length === 1 && !pattern && !notBefore) {
    const code = literal.charCodeAt(0);
    return (run: Run, pos: number): number => {
      if (pos >= run.end || run.text.charCodeAt(pos) !== code) return FAIL;
      run.value = literal;
      return pos + 1;
    };
  }
  return (run: Run, pos: number): number => {
    const { text } = run;
    let end = pos + length;
    if (pattern) end = matchRegex(pattern, text, pos);
    else if (!text.startsWith(literal, pos)) return FAIL;
    if (end < 0 || (notBefore && end < run.end && matchChar(notBefore, text, end))) return FAIL;
    run.value = literal;
    return end;
  };
}

/** The end of the ASCII characters from `pos` on that are already known to be in the class. */
function skipKnown({ ascii }: CharClass, text: string, pos: number, limit: number): number {
  let end = pos;
  for (; end < limit; end++) {
    const code = text.charCodeAt(end);
    if (code > 127 || ascii[code] !== IN) break;
  }
  return end;
}

export function charsStep({ chars, min, max }: CharsNode, keep: boolean): Step {
  const { ascii } = chars;
  return (run: Run, pos: number): number => {
    const { text, end: limit } = run;
    let end = pos;
    let count = 0;
    while (end < limit && count < max) {
      const code = text.charCodeAt(end);
      const answer = code < 128 ? ascii[code] : 0;
      const length = answer === IN ? 1 : answer === OUT ? 0 : matchChar(chars, text, end);
      if (!length) break;
      end += length;
      count++;
    }
    if (count < min) return FAIL;
    if (keep) run.value = text.slice(pos, end);
    return end;
  };
}

export function regexStep({ pattern, loop }: RegexNode, keep: boolean): Step {
  return (run: Run, pos: number): number => {
    const { text } = run;
    let end = loop ? skipKnown(loop.chars, text, pos, run.end) : pos;
    // The table settles a loop that stops at the end or at an ASCII character outside its class.
    if (
      !loop ||
      (end < run.end && (text.charCodeAt(end) > 127 || matchChar(loop.chars, text, end)))
    )
      end = matchRegex(pattern, text, pos);
    else if (end - pos < loop.min) return FAIL;
    if (keep && end >= 0) run.value = text.slice(pos, end);
    return end;
  };
}
