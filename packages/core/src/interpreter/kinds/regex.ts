import { IN, OUT } from "../../graph/char-class.ts";
import type { RegexNode } from "../../graph/node.ts";
import { matchRegex } from "../../regex/match.ts";
import { loopMinOf, sticky } from "../../regex/source.ts";
import type { Run, Step } from "../../run/run.ts";
import { FAIL } from "../../run/run.ts";
import type { Maker } from "../meaning.ts";
import { defineKind } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<RegexNode> = /* @__PURE__ */ defineKind("regex", {
  match: regexStep,
  explain: explainLeaf,
});

export function regexNode(regex: RegExp): RegexNode {
  const label = String(regex);
  return make({ kind: "regex", label, pattern: sticky(regex), loopMin: loopMinOf(regex) });
}

function regexStep({ pattern, loopMin }: RegexNode, keep: boolean): Step {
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
