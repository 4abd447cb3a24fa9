// A `recover` takes stack of its own. It must not make a limit of input that the grammar could
// otherwise read, or explain.

import type { Node } from "../graph/node.ts";
import { explainLayer, preparer } from "../interpreter/engine.ts";
import { pass, restart } from "../interpreter/execute.ts";
import { isStackOverflow } from "../run/faults.ts";
import { copyOf, type Log } from "../run/log.ts";
import type { Prepare, Run, Step } from "../run/run.ts";
import { courseOf, returnTo, type Sequel } from "./course.ts";

/** Explains again, without the frame that each `recover` took. */
export function explainWithLessStack(root: Node, run: Run): void {
  const { log, halt } = run;
  const explain = explainLayer(run.engine.base);
  const prepare = preparer(
    (node: Node, keep: boolean, prepare: Prepare): Step =>
      node.kind === "recover" ? prepare(node.inner, keep) : explain(node, keep, prepare),
  );
  restart(run);
  if (pass(run, prepare, root, false) >= 0) Object.assign(run, { log, halt });
}

/**
 * Runs `step`; and if that fills the stack, `lean`, which recovers from nothing and so needs less.
 * Text that is valid is then read to any depth at which its errors could have been explained.
 */
export function withinStack(run: Run, pos: number, step: Step, lean: Step): number {
  const log = run.log as Log;
  const before = copyOf(log);
  const course = courseOf(run);
  const { sequel, open } = course;
  const { gap, mark } = run;
  try {
    return step(run, pos);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    const deepest = copyOf(run.log as Log);
    if (deepest.recovered !== before.recovered) throw error;
    run.log = Object.assign(log, before);
    Object.assign(course, { sequel, open, isOff: false });
    returnTo(run, sequel as Sequel);
    run.gap = gap;
    run.mark = Math.max(run.mark, mark);
    const end = lean(run, pos);
    if (end >= 0) return end;
    run.log = deepest;
    throw error;
  }
}
