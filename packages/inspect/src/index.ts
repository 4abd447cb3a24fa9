export { check } from "./check/check.ts";
export type { CheckOptions, Finding } from "./check/finding.ts";
export { type Disjointness, disjoint } from "./disjoint.ts";
export { toEbnf } from "./notation/ebnf.ts";
export { type RailroadOptions, toRailroad } from "./notation/page.ts";
export type { SampleError } from "./sample/failure.ts";
export { type Sampled, type SampleOptions, sample } from "./sample/sample.ts";
export { type Trace, type TraceOptions, type TraceStep, trace } from "./trace.ts";
