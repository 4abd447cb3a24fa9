import { charClass, matchChar, OUT } from "../../graph/char-class.ts";
import type { RegexNode } from "../../graph/node.ts";
import { matchRegex } from "../../regex/match.ts";
import { loopMinOf, sticky } from "../../regex/source.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<RegexNode> = /* @__PURE__ */ defineKind("regex", {
  match: regexStep,
  explain: explainLeaf,
});

export function regexNode(regex: RegExp): RegexNode {
  const pattern = sticky(regex);
  const min = loopMinOf(regex);
  const loop = min === undefined ? undefined : { chars: charClass(pattern), min };
  return make({ kind: "regex", label: String(regex), pattern, loop });
}

function regexStep({ pattern, loop }: RegexNode, keep: boolean): Step {
  const native = (run: Run, pos: number): number => {
    const end = matchRegex(pattern, run.text, pos);
    if (keep && end >= 0) run.value = run.text.slice(pos, end);
    return end;
  };
  if (!loop) return native;
  // For a loop over one class, a table of ASCII, filled in as it is met, beats a call to the engine.
  const { chars, min } = loop;
  const { ascii } = chars;
  return (run: Run, pos: number): number => {
    const { text } = run;
    let end = pos;
    for (; end < run.end; end++) {
      const code = text.charCodeAt(end);
      if (code > 127) return native(run, pos);
      if (!ascii[code]) matchChar(chars, text, end);
      if (ascii[code] === OUT) break;
    }
    if (keep) run.value = text.slice(pos, end);
    return end - pos < min ? FAIL : end;
  };
}
