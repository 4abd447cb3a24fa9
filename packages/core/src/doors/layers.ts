// To run a grammar under a layer of your own, which watches the steps of the interpreter.

export { completionsOf, offersIn, wordEnd } from "../completion/complete.ts";
export { completingLayer } from "../completion/layer.ts";
export { type Effects, rememberedSearch } from "../completion/remembered.ts";
export { isReachable, type Offer } from "../completion/search.ts";
export { chiefFault, diagnosticOver } from "../diagnostics/diagnose.ts";
export { partsOf } from "../diagnostics/expectations.ts";
export {
  createEngine,
  explainLayer,
  interpreter,
  plainLayer,
  preparer,
} from "../interpreter/engine.ts";
export {
  createRun,
  execute,
  explain,
  FULL_STACK,
  pass,
  reset,
  rewind,
} from "../interpreter/execute.ts";
export { afterBranch } from "../interpreter/kinds/alt.ts";
export { EOF } from "../interpreter/kinds/eof.ts";
export { standInFor } from "../interpreter/kinds/label.ts";
export { watchedOperators } from "../interpreter/kinds/operators.ts";
export { type Accompanied, type Companion, memoize } from "../interpreter/memo.ts";
export { stagedEngine } from "../interpreter/stages.ts";
export { unlogged } from "../interpreter/usual.ts";
export { isStackOverflow } from "../run/faults.ts";
export { indentAt } from "../run/gaps.ts";
export type { Log } from "../run/log.ts";
export { swapMemory } from "../run/memory.ts";
export { endOffset, firstWhere, startOffset } from "../run/offsets.ts";
export { type Outside, outsideOf, setOutside } from "../run/outside.ts";
export {
  type Engine,
  FAIL,
  FATAL,
  type Layer,
  type Prepare,
  type Run,
  reaches,
  type Slots,
  type Step,
  stateOf,
} from "../run/run.ts";
export { areAlike, valueIn, withValue } from "../run/slots.ts";
export { paddingAt } from "../run/window-start.ts";
