// How much of the stack a rule takes depends on the host, and on what it has optimised so far. So a parse
// that fills the stack is made again in stages: a rule that does not fit is put off, matched from an
// empty stack, and remembered, and what led to it is read again.
import type { Node } from "../graph/node.ts";
import { isStackOverflow } from "../run/faults.ts";
import { copyOf } from "../run/log.ts";
import { memoryOf } from "../run/memory.ts";
import { type Engine, type Layer, type Prepare, type Run, type Step, stateOf } from "../run/run.ts";
import { explainLayer, interpreter, plainLayer, preparer } from "./engine.ts";
import { DEFAULT_DEPTH, FULL_STACK, reset } from "./execute.ts";
import { type Accompanied, memoize } from "./memo.ts";

/** How many rules deep a stage is. */
const STAGE = 50;
/** Each rule that is put off makes text be read again, so without a bound the time would be quadratic. */
const MOST_PUT_OFF = 200;

/** A rule at a position, with the run as it stood there. */
interface Task {
  /** A rule that a continuation makes is new each time, and is known only by this. */
  readonly name: string;
  readonly resume: () => number;
}

interface Stages {
  /** The outermost task that the last overflow passed through. */
  unfinished: Task | undefined;
  readonly putOff: Set<string>;
}

const newStages = (): Stages => ({ unfinished: undefined, putOff: new Set() });

/** If the stack was what ended `run`, readies it to be made again in stages, and says so. */
export function restage(run: Run): boolean {
  if (run.engine !== interpreter || run.halt?.message !== FULL_STACK) return false;
  reset(Object.assign(run, { engine: stagedEngine(plainLayer) }));
  return true;
}

/** An interpreter on the layer `base` that runs in stages. */
export function stagedEngine(base: Layer): Engine {
  return { base, plain: inStages(base), explain: inStages(explainLayer(base)) };
}

function inStages(layer: Layer): Prepare {
  return preparer((node: Node, keep: boolean, prepare: Prepare): Step => {
    if (node.kind === "compiled") return prepare(node.inner, keep);
    const step = layer(node, keep, prepare);
    return node.kind === "rule" ? stagedRule(`${node.name} ${keep}`, step, keep) : step;
  });
}

function stagedRule(name: string, step: Step, keep: boolean): Step {
  const remembered = memoize(step, keep);
  return (run: Run, pos: number): number => {
    // Beyond the default `maxDepth`, a full stack still ends a run.
    if (run.depth % STAGE || run.depth > DEFAULT_DEPTH) return step(run, pos);
    const stages = memoryOf(run, restage, newStages);
    if (!run.depth) return finish(stages, taskOf(name, run, pos, step));
    const task = taskOf(name, run, pos, remembered);
    try {
      return remembered(run, pos);
    } catch (error) {
      stages.unfinished = task;
      throw error;
    }
  };
}

function taskOf(name: string, run: Run, pos: number, step: Step): Task {
  const [fields, state, log] = [{ ...run }, { ...run.state }, run.log && copyOf(run.log)];
  const goBack = stateOf<Accompanied>(run).companion?.checkpoint?.();
  const resume = (): number => {
    goBack?.();
    Object.assign(run, fields);
    restore(run.state, state);
    if (run.log) Object.assign(run.log, log);
    return step(run, pos);
  };
  return { name: `${name} ${run.depth} ${pos}`, resume };
}

function restore(object: object, copy: object): void {
  for (const key of Object.keys(object))
    (object as Record<string, unknown>)[key] = (copy as Record<string, unknown>)[key];
}

/** Returns as the step of `outermost` does. */
function finish(stages: Stages, outermost: Task): number {
  for (const tasks = [outermost]; ; ) {
    stages.unfinished = undefined;
    try {
      const end = tasks[tasks.length - 1].resume();
      tasks.pop();
      if (!tasks.length) return end;
    } catch (error) {
      const { unfinished: task, putOff } = stages as Stages;
      if (!task || !isStackOverflow(error) || putOff.has(task.name) || putOff.size >= MOST_PUT_OFF)
        throw error;
      putOff.add(task.name);
      tasks.push(task);
    }
  }
}
