// All that generated code may call. Modules that `pairsec compile` wrote call these by name, so to remove
// one or to change what it does is to change their format: see `precompiled.ts`.
import { bindsFirst, clash, Prefixed } from "../analysis/precedence.ts";
import { matchChar } from "../graph/char-class.ts";
import type { Node } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { decoderOf } from "../interpreter/bytes/decode.ts";
import { dispatcher } from "../interpreter/dispatch.ts";
import { allowEmptyRound } from "../interpreter/empty-rounds.ts";
import { plainLayer } from "../interpreter/engine.ts";
import { isRereading } from "../interpreter/guard.ts";
import { afterBranch } from "../interpreter/kinds/alt.ts";
import { continuation } from "../interpreter/kinds/dependent.ts";
import { takeSeed } from "../interpreter/kinds/growth.ts";
import { indentBefore, marginOf } from "../interpreter/kinds/layout.ts";
import { plainOperators } from "../interpreter/kinds/operators.ts";
import { rereading } from "../interpreter/kinds/reparse.ts";
import { checkedValue } from "../interpreter/kinds/slot.ts";
import { recall, remember } from "../interpreter/memo.ts";
import { tupleOf } from "../interpreter/second.ts";
import { defineEntry } from "../interpreter/tuned/entries.ts";
import { numberIn } from "../interpreter/tuned/numbers.ts";
import { matchRegex } from "../regex/match.ts";
import { endOffset, startOffset } from "../run/offsets.ts";
import { originOf, outsideOf } from "../run/outside.ts";
import { reaches, type Step } from "../run/run.ts";
import { readSlot, withValue } from "../run/slots.ts";
import { sliceOf, spanOf } from "../run/spans.ts";
import { inWindow, paddingAt } from "../run/window-start.ts";
import { wordTest } from "../sets/words.ts";
import { completed, withPrefixes } from "./expression.ts";
import { Keys } from "./keys.ts";
import { hasLiteral, matchWide, tableOf } from "./text.ts";

/** The interpreter's step for `node`, over the given steps for its parts. It asks for them in one order. */
function assembled(node: Node, keep: boolean, parts: Step[]): Step {
  return plainLayer(node, keep, (): Step => parts.shift() as Step);
}

export const helpers = {
  afterBranch,
  allowEmptyRound,
  assembled,
  bindsFirst,
  checkedValue,
  clash,
  completed,
  continuation,
  decoderOf,
  defineEntry,
  dispatcher,
  endOffset,
  hasLiteral,
  indentBefore,
  inWindow,
  isRejection,
  isRereading,
  Keys,
  marginOf,
  matchChar,
  matchRegex,
  matchWide,
  numberIn,
  originOf,
  outsideOf,
  Prefixed,
  paddingAt,
  plainOperators,
  reaches,
  readSlot,
  recall,
  remember,
  rereading,
  sliceOf,
  spanOf,
  startOffset,
  tableOf,
  takeSeed,
  tupleOf,
  withPrefixes,
  withValue,
  wordTest,
};

export type Helpers = typeof helpers;

/** Generated code. Given the constants of its grammar, it makes the step for that. */
export type Link = (constants: readonly unknown[], runtime: Helpers) => Step;
