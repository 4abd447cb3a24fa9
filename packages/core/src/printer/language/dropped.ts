// A dropped part of a language may be several tokens, or a line break. It is printed token by token.

import type { AltNode, BracketsNode, Node, RepeatNode, SeqNode } from "../../graph/node.ts";
import { inTurn, type Job, type PreparePut, type Put } from "../job.ts";
import { Hint } from "../marks.ts";
import { omissionPut } from "../mending/trace.ts";
import { slotPut } from "../slot.ts";
import { hintedParts } from "./hints.ts";
import { isToken, skipperIn } from "./shapes.ts";
import { blockPut, languagePut, tokenPut } from "./tokens.ts";
import { LINE_END, weightOf } from "./weights.ts";
import { spaced, spellingOf } from "./wishes.ts";

const NOTHING: Put = (): boolean => true;

/**
 * The way to print `node`, which holds tokens. `drop` gives that for any dropped part, and `whole` for one
 * that is spelt in one piece. Each is handed the value that the part stands beside.
 */
export function droppedTokensPut(node: Node, drop: PreparePut, whole: PreparePut): Put {
  if (isToken(node)) {
    const [token, skipper] = node.parts;
    const spelling = spellingOf(token);
    if (spelling === undefined) return tokenPut(token, skipper, drop(token));
    return spaced(spelling, tokenPut(token, skipper, textPut(spelling)));
  }
  const asToken = (put: Put): Put => tokenPut(undefined, skipperIn(node) as Node, put);
  switch (node.kind) {
    case "gap":
      if (node.endsLine) return (job: Job): boolean => job.hint(Hint.lineBreak);
      return node.isSkipper ? NOTHING : drop(node.inner);
    case "seq":
      return partsPut(node, drop);
    case "brackets":
      return partsPut(node.inner, drop, node);
    case "alt":
      return choicePut(node, drop);
    case "repeat":
      return loopPut(node, drop);
    case "rule":
      return drop(node.written());
    case "look":
      return NOTHING;
    case "lexical":
      return languagePut(node, drop(node.inner));
    case "layout":
      return blockPut(node, drop(node.inner));
    case "slot":
      return node.both ? asToken(whole(node)) : slotPut(node, drop);
    case "spelling": {
      const spelling = String(node.spelling);
      return spaced(spelling, spelling.trim() ? asToken(textPut(spelling)) : drop(node.inner));
    }
    case "map":
      return node.fallible ? asToken(whole(node)) : drop(node.inner);
    case "label":
    case "cut":
    case "capture":
    case "recover":
    case "compiled":
    case "operators":
      return drop(node.inner);
    default:
      // To spell it in one piece is always right.
      return asToken(whole(node));
  }
}

function textPut(spelling: string): Put {
  // A token that is all white space, such as `newline`, is its own layout.
  const text = spelling.trim() || (/\n/.test(spelling) ? "" : spelling);
  return (job: Job): boolean => job.write(text);
}

function partsPut(node: SeqNode, drop: PreparePut, brackets?: BracketsNode): Put {
  return inTurn(hintedParts(node, node.parts.map(drop), brackets));
}

function choicePut(node: AltNode, drop: PreparePut): Put {
  const [best, ...others] = [...node.branches].sort((a, b) => weightOf(a) - weightOf(b) || 0);
  const spelt = weightOf(best) ? undefined : others.find(weightOf);
  return spelt ? optionalPut(node, drop(best), spelt, drop) : drop(best);
}

function loopPut(node: RepeatNode, drop: PreparePut): Put {
  const { inner, separator, min, max } = node;
  if (!min) return max ? optionalPut(node, NOTHING, inner, drop) : NOTHING;
  const round = inTurn(separator ? [drop(separator), drop(inner)] : [drop(inner)]);
  return inTurn([drop(inner), ...Array<Put>(min - 1).fill(round)]);
}

/** Prints nothing, unless the mending finds that `spelt` is needed. */
function optionalPut(node: Node, omit: Put, spelt: Node, drop: PreparePut): Put {
  const hint = weightOf(spelt) === LINE_END ? Hint.mayBreak : 0;
  return omissionPut(
    node,
    (job: Job, value: unknown): boolean => job.hint(hint) && omit(job, value),
    (job: Job, value: unknown): boolean => drop(spelt)(job, value),
  );
}
