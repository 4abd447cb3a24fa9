import { IN, OUT } from "../graph/char-class.ts";
import type { LiteralNode, RegexNode } from "../graph/node.ts";
import { FAIL, type Run, type Step } from "../graph/run.ts";
import { matchRegex } from "./regex.ts";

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
    if (end < 0 || (notBefore && end < run.end && notBefore.match(notBefore, text, end)))
      return FAIL;
    run.value = literal;
    return end;
  };
}

export function regexStep({ pattern, loopMin }: RegexNode, keep: boolean): Step {
  const native = (run: Run, pos: number): number => {
    const end = matchRegex(pattern, run.text, pos);
    if (keep && end >= 0) run.value = run.text.slice(pos, end);
    return end;
  };
  if (loopMin === undefined) return native;
  // For a loop over one class, a table of ASCII, filled in as it is met, beats a call to the engine.
  const answers = new Uint8Array(128);
  return (run: Run, pos: number): number => {
    const { text } = run;
    let end = pos;
    for (; end < run.end; end++) {
      const code = text.charCodeAt(end);
      if (code > 127) return native(run, pos);
      answers[code] ||= matchRegex(pattern, text[end], 0) > 0 ? IN : OUT;
      if (answers[code] === OUT) break;
    }
    if (keep) run.value = text.slice(pos, end);
    return end - pos < loopMin ? FAIL : end;
  };
}
