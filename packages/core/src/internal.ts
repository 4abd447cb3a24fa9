// What the other workspace packages may use of the graph and the interpreter. Users cannot import it.

export * from "./analysis/first.ts";
export * from "./diagnostics/diagnose.ts";
export * from "./diagnostics/quote.ts";
export * from "./graph/char-class.ts";
export * from "./graph/children.ts";
export * from "./graph/grammar-error.ts";
export * from "./graph/input.ts";
export * from "./graph/node.ts";
export * from "./graph/offsets.ts";
export * from "./graph/rejection.ts";
export * from "./graph/run.ts";
export * from "./interpreter/capture.ts";
export * from "./interpreter/dependent.ts";
export * from "./interpreter/dispatch.ts";
export * from "./interpreter/engine.ts";
export * from "./interpreter/execute.ts";
export * from "./interpreter/faults.ts";
export * from "./interpreter/memo.ts";
export * from "./interpreter/plain.ts";
export * from "./interpreter/repeat.ts";
export * from "./interpreter/sequence.ts";
export * from "./interpreter/text.ts";
export * from "./parser/node-of.ts";
export * from "./parser/parser.ts";
