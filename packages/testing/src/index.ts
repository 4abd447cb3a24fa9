export { writtenAhead } from "./ahead-of-time.ts";
export { corpus } from "./corpus.ts";
export { readEbnf } from "./ebnf-reader.ts";
export { type Engine, engines, errorOf } from "./engines.ts";
export { deepFreeze } from "./freeze.ts";
export { printed, refusal, unverified } from "./printing.ts";
export { type Random, seeded } from "./random.ts";
export { edited, fixed, listingOf, nodesOf, sketchOf } from "./trees.ts";
