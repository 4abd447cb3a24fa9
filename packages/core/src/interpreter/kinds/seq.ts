import { usesPart } from "../../graph/children.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { enclosureStep } from "../enclosure.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<SeqNode> = /* @__PURE__ */ defineKind("seq", {
  match: seqStep,
  explain: explainSeq,
});

export function seqNode(parts: readonly Node[], pick?: number, keys?: SeqNode["keys"]): SeqNode {
  return make({ kind: "seq", parts, pick, keys });
}

/** An opener, a content and a closer. Yields the value of the content. */
export function enclosureNode(parts: readonly Node[]): SeqNode {
  return { ...seqNode(parts, 1), encloses: true };
}

function explainSeq(node: SeqNode, keep: boolean, prepare: Prepare): Step {
  return (node.encloses ? enclosureStep : seqStep)(node, keep, prepare);
}

function seqStep(node: SeqNode, keep: boolean, prepare: Prepare): Step {
  const { pick, keys } = node;
  const steps = node.parts.map((part, index) => prepare(part, keep && usesPart(node, index)));
  const { length } = steps;

  if (!keep || pick !== undefined) {
    return (run: Run, pos: number): number => {
      let end = pos;
      let value: unknown;
      for (let index = 0; index < length && end >= 0; index++) {
        end = steps[index](run, end);
        if (index === pick) value = run.value;
      }
      run.value = value;
      return end;
    };
  }

  return (run: Run, pos: number): number => {
    const values = (keys ? {} : new Array(length)) as Record<string | number, unknown>;
    let end = pos;
    for (let index = 0; index < length; index++) {
      end = steps[index](run, end);
      if (end < 0) return end;
      if (!keys) values[index] = run.value;
      else if (keys[index] !== undefined) values[keys[index] as string] = run.value;
    }
    run.value = values;
    return end;
  };
}
