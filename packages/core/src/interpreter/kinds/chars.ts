import { type CharClass, IN, matchChar, OUT } from "../../graph/char-class.ts";
import type { CharsNode } from "../../graph/node.ts";
import { FAIL, type Layer, type Prepare, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { leafStep } from "../usual.ts";

const make: Maker<CharsNode> = /* @__PURE__ */ defineKind("chars", {
  match: charsStep,
  explain: explainChars,
});

export function charsNode(chars: CharClass, label: string, min: number, max: number): CharsNode {
  return make({ kind: "chars", label, chars, min, max });
}

/** Too short a run fails where it stopped, not where it began. */
function explainChars(node: CharsNode, keep: boolean, prepare: Prepare, base: Layer): Step {
  const { chars, label, min, max } = node;
  const stop = min > 1 ? base(charsNode(chars, label, 0, max), false, prepare) : undefined;
  return leafStep(node, base(node, keep, prepare), stop);
}

function charsStep(node: CharsNode, keep: boolean): Step {
  const { chars, min, max } = node;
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
