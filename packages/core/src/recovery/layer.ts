import { hasFallback, isLeaf } from "../graph/children.ts";
import type { Composite, Kind, Node, RecoverNode, RepeatNode } from "../graph/node.ts";
import { explainLayer } from "../interpreter/engine.ts";
import { standInFor } from "../interpreter/kinds/label.ts";
import { silently } from "../interpreter/usual.ts";
import type { Log, Recovered } from "../run/log.ts";
import { swapMemory } from "../run/memory.ts";
import { type Engine, FAIL, type Layer, type Prepare, type Run, type Step } from "../run/run.ts";
import { recoverStep } from "./act.ts";
import { courseOf, type Sequel, sequelAt } from "./course.ts";
import { mayRecover } from "./presence.ts";
import { LAST, type Role } from "./roles.ts";
import { withRoles } from "./sequels.ts";
import { trialOn } from "./trial.ts";

/** Makes the layer that explains as usual, but in which each `recover` acts. */
export function recoveringLayer(engine: Engine): Layer {
  const explain = explainLayer(engine.base);
  const trial = trialOn(engine);
  return (node: Node, keep: boolean, prepare: Prepare): Step => {
    // Looking ahead asks whether the input is valid, so nothing in it recovers. Nor does anything
    // behind a pointer, where offsets say nothing of how far the parse has got.
    if (node.kind === "look" || node.kind === "until" || node.kind === "pointer")
      return engine.explain(node, keep);
    if (isLeaf(node) || !mayRecover(node)) return explain(node, keep, prepare);

    // One node may be several parts of its parent, so each part gets a stand-in.
    const parts = new Map<Node, [part: Node, role: Role]>();
    const copy = withRoles(node, (part: Node, role: Role): Node => {
      if (!role.is && !mayRecover(part)) return part;
      const standIn = standInFor(part);
      parts.set(standIn, [part, role]);
      return standIn;
    });
    const isOwed = owedBy(node, engine);
    const preparePart = (standIn: Node, keepPart: boolean): Step => {
      const [part, role] = parts.get(standIn) ?? [standIn, LAST];
      const step = prepare(part, keepPart);
      if (!role.is && !mayRecover(part)) return step;
      if (node.kind === "reparse" && part === node.inner) return withoutRecovery(step);
      if (role === LAST && PASS_ON.includes(part.kind)) return step;
      return tracked(step, role, role.is === "opener" ? undefined : isOwed);
    };
    if (copy.kind === "recover")
      return recoverStep(node as RecoverNode, keep, preparePart(copy.inner, keep), engine, trial);
    return explain(copy, keep, preparePart);
  };
}

/** The kinds that keep nothing in a sequel of their own. As a last part, one needs none, nor its frame. */
const PASS_ON: readonly Kind[] = ["seq", "alt", "map", "capture", "spelling", "compiled", "tagged"];

function withoutRecovery(step: Step): Step {
  return (run: Run, pos: number): number => {
    const course = courseOf(run);
    const { isOff } = course;
    course.isOff = true;
    const memory = swapMemory(run, undefined);
    const end = step(run, pos);
    swapMemory(run, memory);
    course.isOff = isOff;
    return end;
  };
}

/** Whether a part of the `loop` or choice must be there, at `pos`. */
type IsOwed = (run: Run, pos: number, loop: Sequel) => boolean;

/**
 * Gives a part its sequel, and drops the errors recorded in what it abandons. Unless it `isOwed`, the
 * part fails where it would only recover from nothing.
 */
function tracked(step: Step, role: Role, isOwed: IsOwed | undefined): Step {
  // This frame is on the stack for every open part, so it has few variables.
  return (run: Run, pos: number, round?: number): number => {
    const before = (run.log as Log).recovered;
    enter(run, pos, role, round);
    return leave(run, pos, step(run, pos), before, isOwed);
  };
}

function enter(run: Run, pos: number, { goOn, is }: Role, round: number = 0): void {
  const course = courseOf(run);
  const loop = course.sequel;
  if (loop && is === "opener") {
    loop.roundStart = pos;
    loop.round++;
  } else if (loop && is === "item") {
    // Unless a separator has begun the round.
    if (loop.round !== round) loop.roundStart = pos;
    loop.round = round;
  }
  course.sequel = sequelAt(run, pos, goOn);
}

function leave(
  run: Run,
  pos: number,
  end: number,
  before: Recovered | undefined,
  isOwed: IsOwed | undefined,
): number {
  const log = run.log as Log;
  const course = courseOf(run);
  course.sequel = course.sequel?.outer;
  course.lastStart = pos;
  if (log.recovered === before) return end;
  const isAbsent =
    end === pos && isOwed !== undefined && !isOwed(run, pos, course.sequel as Sequel);
  if (end < 0 || isAbsent) log.recovered = before;
  // A loop may hand back a separator in which there was an error.
  while (log.recovered && log.recovered !== before && log.recovered.resume > end)
    log.recovered = log.recovered.previous;
  return isAbsent ? FAIL : end;
}

/** Gives nothing for a node that owes each part that it tries. */
function owedBy(node: Composite, engine: Engine): IsOwed | undefined {
  switch (node.kind) {
    case "repeat":
      return owedItems(node, engine);
    case "alt":
      // A choice that ends in `succeed`, as `optional` does, requires none of its other branches.
      return hasFallback(node) ? (): boolean => false : undefined;
    case "anyOrder":
      return (): boolean => false;
    case "seq":
    case "dependent":
    case "cut":
    case "operators":
    case "look":
    case "capture":
    case "map":
    case "label":
    case "tap":
    case "spelling":
    case "rule":
    case "recover":
    case "compiled":
    case "reparse":
    case "window":
    case "counted":
    case "gap":
    case "until":
    case "slot":
    case "growth":
    case "brackets":
    case "lexical":
    case "layout":
    case "pointer":
    case "tagged":
      return undefined;
  }
}

/** An item is owed below `min`, before a separator, and after one that may not trail. */
function owedItems({ min, separator, trailing }: RepeatNode, engine: Engine): IsOwed {
  const separates = separator && silently(engine.plain(separator, false));
  return (run: Run, pos: number, { round, roundStart }: Sequel): boolean =>
    round < min ||
    (separates !== undefined && ((pos > roundStart && !trailing) || separates(run, pos) > pos));
}
