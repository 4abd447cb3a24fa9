// To run a grammar under a layer of your own, which watches the steps of the interpreter.

export { diagnosticOver } from "../diagnostics/diagnose.ts";
export { createEngine, interpreter, plainLayer, preparer } from "../interpreter/engine.ts";
export { createRun, execute, pass, reset, rewind } from "../interpreter/execute.ts";
export { afterBranch } from "../interpreter/kinds/alt.ts";
export { standInFor } from "../interpreter/kinds/label.ts";
export { watchedOperators } from "../interpreter/kinds/operators.ts";
export { memoize } from "../interpreter/memo.ts";
export { isStackOverflow } from "../run/faults.ts";
export type { Log } from "../run/log.ts";
export { swapMemory } from "../run/memory.ts";
export { endOffset, startOffset } from "../run/offsets.ts";
export { type Outside, outsideOf, setOutside } from "../run/outside.ts";
export {
  type Engine,
  FAIL,
  FATAL,
  type Prepare,
  type Run,
  type Step,
  stateOf,
} from "../run/run.ts";
