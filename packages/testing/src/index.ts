export { corpus } from "./corpus.ts";
export { type Engine, engines, errorOf } from "./engines.ts";
export { type Random, seeded } from "./random.ts";
