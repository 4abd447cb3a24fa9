// To generate code: what the interpreter shares with it, so that the two cannot drift apart.

export { type Helpers, helpers, type Link } from "../generated/helpers.ts";
export { compiledPartOf, inventoryOf, uncompiled } from "../generated/inventory.ts";
export { FORMAT, withNode } from "../generated/precompiled.ts";
export { IN, matchChar, tabulate } from "../graph/char-class.ts";
export { isRejection } from "../graph/rejection.ts";
export { MOST_RESERVED } from "../interpreter/kinds/counted.ts";
export { entryLoopOf, numeralOf } from "../interpreter/tuned/patterns.ts";
export { FATAL, OPENED } from "../run/run.ts";
