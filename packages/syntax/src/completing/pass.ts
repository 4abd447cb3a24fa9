// The pass that finds what could come next: the core's completion, on the tapped grammar, so that it jumps over chunks.
import { isLeaf, type Node } from "@pairsec/core/graph";
import {
  type Companion,
  completingLayer,
  type Effects,
  explainLayer,
  isReachable,
  type Offer,
  offersIn,
  type Prepare,
  plainLayer,
  preparer,
  type Run,
  rememberedSearch,
  type Step,
  stateOf,
} from "@pairsec/core/layers";
import type { Shelf } from "../chunks/shelf.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Job } from "../mending/job.ts";
import { nearTheLimit } from "../recording/limit.ts";
import { record } from "../recording/record.ts";
import { companion } from "../recording/traces.ts";

/** A token with no one spelling, such as a name, that could begin at `start`. No space stands between that and the cursor. */
export interface Due {
  readonly kind: string;
  readonly start: number;
}

export interface Found {
  readonly offers: readonly Offer[];
  readonly dues: readonly Due[];
}

/** How far before the cursor a token may begin, and still be the one that is being typed. */
const NEAR = 128;

interface Noting {
  token?: Due | undefined;
  dues?: Map<string, Due>;
}

const preparers = /* @__PURE__ */ new WeakMap<Grammar, Prepare>();

function preparerFor(grammar: Grammar): Prepare {
  const usual = completingLayer(explainLayer(plainLayer));
  const layer = (node: Node, keep: boolean, prepare: Prepare): Step => {
    const step = usual(node, keep, prepare);
    const mark = grammar.tokenMarkOf(node);
    if (mark && !mark.isLiteral) return tokenStep(mark.kind as string, step);
    return isLeaf(node) && node.kind !== "literal" ? leafStep(step) : step;
  };
  return preparer(nearTheLimit(layer));
}

function tokenStep(kind: string, step: Step): Step {
  return (run: Run, start: number): number => {
    // In a text that is read in place, the end may not be the cursor.
    const isNear = run.text.length - start <= NEAR && run.end === run.text.length;
    if (!isNear || /\s/.test(run.text.slice(start))) return step(run, start);
    const state = stateOf<Noting>(run);
    state.token = { kind, start };
    const end = step(run, start);
    state.token = undefined;
    return end;
  };
}

/** A token is due once a leaf of it is tried: none is, on a line whose indentation rules the token out. */
function leafStep(step: Step): Step {
  return (run: Run, pos: number): number => {
    const state = stateOf<Noting>(run);
    const { token, dues } = state;
    if (token && isReachable(run, token.start, run.text.slice(token.start) || "a"))
      dues?.set(`${token.start} ${token.kind}`, token);
    state.token = undefined;
    return step(run, pos);
  };
}

/** A rule that is remembered gives both the tape and the search what it would have. */
const both: Companion<[trace: number, search: Effects]> = {
  watch(run: Run, pos: number): () => [number, Effects] {
    const [trace, search] = [companion.watch(run, pos), rememberedSearch.watch(run, pos)];
    return () => [trace(), search()];
  },
  fits: (run, [, search]) => rememberedSearch.fits(run, search),
  replay(run, [trace, search], pos, end): void {
    companion.replay?.(run, trace, pos, end);
    rememberedSearch.replay?.(run, search, pos, end);
  },
};

/** What could follow `text`. The chunks of `shelf` hold for it. */
export function findNext({ grammar, options }: Job, text: string, shelf: Shelf): Found {
  if (!preparers.has(grammar)) preparers.set(grammar, preparerFor(grammar));
  const plan = { source: shelf, barred: [], limit: text.length - NEAR - grammar.slack };
  const search = (run: Run): Found => {
    const dues = new Map<string, Due>();
    stateOf<Noting>(run).dues = dues;
    const offers = offersIn(run, preparers.get(grammar) as Prepare, grammar.tapped, both);
    return { offers, dues: [...dues.values()] };
  };
  return record(text, options, plan, search, (found) => found);
}
