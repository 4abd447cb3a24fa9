// To generate code: what the interpreter shares with it, so that the two cannot drift apart.

export { IN, matchChar, tabulate } from "../graph/char-class.ts";
export { isRejection } from "../graph/rejection.ts";
export { decoderOf } from "../interpreter/bytes/decode.ts";
export { dispatcher } from "../interpreter/dispatch.ts";
export { allowEmptyRound } from "../interpreter/empty-rounds.ts";
export { MOST_RESERVED } from "../interpreter/kinds/counted.ts";
export { continuation, tupleOf } from "../interpreter/kinds/dependent.ts";
export { takeSeed } from "../interpreter/kinds/growth.ts";
export { isAstray } from "../interpreter/kinds/layout.ts";
export { plainOperators } from "../interpreter/kinds/operators.ts";
export { rereading } from "../interpreter/kinds/reparse.ts";
export { defineEntry } from "../interpreter/tuned/entries.ts";
export { numberIn } from "../interpreter/tuned/numbers.ts";
export { entryLoopOf, numeralOf } from "../interpreter/tuned/patterns.ts";
export { openedAt, passGap, tokenEnd } from "../run/gaps.ts";
export { FATAL, OPENED } from "../run/run.ts";
export { closeExtent, sliceOf, spanOf } from "../run/spans.ts";
