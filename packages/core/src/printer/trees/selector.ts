import type { Node } from "../../graph/node.ts";
import { quote } from "../../text/quote.ts";
import { decline, under } from "../decline.ts";
import { isObject } from "../is-object.ts";
import type { Job, Put } from "../job.ts";
import { hinted } from "../language/hints.ts";
import { Hint } from "../marks.ts";
import { type Outlets, outletsOf } from "./outlets.ts";

/** Gives, in order, the branches that could accept a value. */
export type Selector = (value: unknown) => readonly Put[];

/** The kind of `value`, if it looks like a node. */
export function kindIn(value: unknown): string | undefined {
  return isObject(value) && typeof value.kind === "string" ? value.kind : undefined;
}

/**
 * Orders the branches of a choice in a grammar of nodes: the one that prints the fewest brackets comes first.
 * Where that settles nothing, the order is the `usual` one.
 */
export function treeSelector(
  branches: readonly Node[],
  puts: readonly Put[],
  usual: Selector,
): Selector {
  const all = branches.map(outletsOf);
  // What an `optional` yields in the absence of its part is printed as that absence.
  const others = all.map(({ any, plain }, index) =>
    branches[index].kind === "succeed" && index > 0 && index === branches.length - 1
      ? -1
      : Math.min(any, plain),
  );
  const kinds = new Set(all.flatMap((outlets) => [...outlets.kinds.keys()]));
  if (!kinds.size && others.every((cost) => cost === others[0])) return usual;

  const inOrder = (costs: readonly number[]): number[] =>
    [...costs.keys()].sort((a, b) => costs[a] - costs[b] || 0);
  const forOthers = inOrder(others).map((index) =>
    others[index] < 0 ? unnamed(puts[index]) : puts[index],
  );
  const putsFor = (kind: string | undefined): Put[] => {
    const costs = all.map((outlets) => costOf(outlets, kind));
    return inOrder(costs)
      .filter((index) => costs[index] < Infinity)
      .map((index) => (costs[index] < 1 ? puts[index] : hinted(puts[index], Hint.apart, 0)));
  };
  const strangers = [...kinds].map(
    (kind): Put =>
      (job: Job, value: unknown): boolean => {
        decline(job, quote(kind), kindIn(value));
        job.refusal.stranger = value;
        return under(job, "kind", 0);
      },
  );
  const forStrangers = kinds.size ? [...putsFor(undefined), ...strangers] : forOthers;
  const byKind = new Map<string, Put[]>();
  return (value: unknown): readonly Put[] => {
    const kind = kindIn(value);
    if (kind === undefined) return forOthers;
    if (!kinds.has(kind)) return forStrangers;
    if (!byKind.has(kind)) byKind.set(kind, putsFor(kind));
    return byKind.get(kind) as Put[];
  };
}

/** A refusal speaks of the optional part, and not of its absence. */
function unnamed(fallback: Put): Put {
  return (job: Job, value: unknown): boolean => {
    if (fallback(job, value)) return true;
    job.refusal.progress = -1;
    return false;
  };
}

/** Of two branches with as many brackets, the one that is known to make the kind comes first. */
function costOf({ kinds, any }: Outlets, kind: string | undefined): number {
  return Math.min((kind === undefined ? kind : kinds.get(kind)) ?? Infinity, any + 0.5);
}
