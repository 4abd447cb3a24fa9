// What could come next after a text: a layer notes each token that is tried at its end, and all that is owed after it.
import type { Node } from "@pairsec/core/graph";
import {
  createRun,
  type Engine,
  interpreter,
  type Prepare,
  pass,
  plainLayer,
  type Run,
  type Slots,
  type Step,
  stagedEngine,
  stateOf,
} from "@pairsec/core/layers";
import { isToken } from "../grammar/tokens.ts";
import type { Job } from "../mending/job.ts";
import { unlessThrown } from "./unless-thrown.ts";

/** Parts that must still be read, with the slots that they will have; and then the rest. */
export interface Owed {
  readonly nodes: readonly Node[];
  readonly slots: Slots;
  readonly rest: Owed | undefined;
}

interface Hoping {
  owed?: Owed;
  /** The first node of each is what was tried. */
  hopes?: Owed[];
}

function hopingLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  if (node.kind === "gap" || isToken(node)) return noting(node, interpreter.plain(node, keep));
  if (node.kind === "look" && node.negated) return interpreter.plain(node, keep);
  // A replay notes no hopes, and `memo` must not change a fix.
  if (node.kind === "rule") return plainLayer({ ...node, memo: false }, keep, prepare);
  const after = followersIn(node);
  let index = 0;
  const owingPrepare: Prepare = (part, keepPart) =>
    owing(prepare(part, keepPart), after?.(part, index++) ?? []);
  const step = plainLayer(node, keep, after ? owingPrepare : prepare);
  return node.kind === "layout" && node.role === "block" ? noting(node, step) : step;
}

/** Tells what `node` must read after each of its parts, given in the order in which its step prepares them. */
function followersIn(node: Node): ((part: Node, index: number) => readonly Node[]) | undefined {
  switch (node.kind) {
    case "seq":
      return (_, index) => node.parts.slice(index + 1);
    case "brackets":
      return followersIn(node.inner);
    case "slot":
      return (_, index) => (index ? [] : [node.inner]);
    case "repeat":
      return (_, index) => (index && !node.trailing ? [node.inner] : []);
    case "operators":
      return (part) =>
        node.table.flatMap(({ sign, operand }) => (sign === part && operand) || []).slice(0, 1);
    default:
      // To miss what is owed only makes an ending take more steps to find.
      return undefined;
  }
}

function owing(step: Step, parts: readonly Node[]): Step {
  const nodes = parts.filter(
    (part) => part.kind !== "succeed" && !(part.kind === "gap" && part.isSkipper),
  );
  if (!nodes.length) return step;
  return (run: Run, pos: number): number => {
    const state = stateOf<Hoping>(run);
    const rest = state.owed;
    state.owed = { nodes, slots: run.slots, rest };
    const end = step(run, pos);
    state.owed = rest;
    return end;
  };
}

function noting(node: Node, step: Step): Step {
  const nodes = [node];
  const mayBeEmpty = isToken(node);
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    if (pos < (run.input as string).length || (end >= 0 && !mayBeEmpty)) return end;
    const { owed, hopes } = stateOf<Hoping>(run);
    hopes?.push({ nodes, slots: run.slots, rest: owed });
    return end;
  };
}

let hoping: Engine | undefined;

export function hopesAfter({ grammar, options }: Job, text: string): Owed[] {
  hoping ??= stagedEngine(hopingLayer);
  const run = createRun(text, options, hoping);
  const hopes: Owed[] = [];
  Object.assign(stateOf<Hoping>(run), { hopes, owed: undefined });
  // What was noted before a callback threw still stands.
  unlessThrown(() => pass(run, run.engine.plain, grammar.original, false));
  return hopes;
}
