import type { Node, RecoverNode } from "../graph/node.ts";
import type { Engine, Run, Step } from "../graph/run.ts";

/** A step for `node` that leaves the run's log and value as they were. */
export function silently(node: Node, engine: Engine): Step {
  const step = engine.plain(node, false);
  return (run: Run, pos: number): number => {
    const { log, value } = run;
    run.log = undefined;
    try {
      return step(run, pos);
    } finally {
      run.log = log;
      run.value = value;
    }
  };
}

/**
 * Makes the function that finds where to go on after a failure: the first `until` from `failure`
 * on that is outside all the brackets opened since `start`, or else the end.
 */
export function skipper(
  node: RecoverNode,
  engine: Engine,
): (run: Run, start: number, failure: number) => number {
  const until = silently(node.until, engine);
  const brackets = node.nested.map(([open, close]) => ({
    open: silently(open, engine),
    close: silently(close, engine),
  }));

  /** Passes one bracket or one unit, keeping the closers still awaited in `awaited`. */
  const advance = (run: Run, pos: number, awaited: Step[]): number => {
    // Closing comes first, for quotes, which open and close alike.
    const closed = awaited.length ? awaited[awaited.length - 1](run, pos) : pos;
    if (closed > pos) {
      awaited.pop();
      return closed;
    }
    for (const { open, close } of brackets) {
      const opened = open(run, pos);
      if (opened > pos) {
        awaited.push(close);
        return opened;
      }
    }
    return pos + ((run.text.codePointAt(pos) ?? 0) > 0xffff ? 2 : 1);
  };

  return (run: Run, start: number, failure: number): number => {
    const awaited: Step[] = [];
    for (
      let pos = brackets.length ? start : failure;
      pos < run.end;
      pos = advance(run, pos, awaited)
    )
      if (pos >= failure && !awaited.length && until(run, pos) >= 0) return pos;
    if (run.stream) run.stream.touchedEnd = true;
    return run.end;
  };
}
