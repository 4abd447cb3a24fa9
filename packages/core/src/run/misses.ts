import type { Node } from "../graph/node.ts";
import type { Context, Log, Miss } from "./log.ts";

/** A miss of `node` at `at`, in place of those that it `replaced`. */
export function missOf(log: Log, at: number, node: Node, replaced?: Miss): Miss | undefined {
  const { recovered } = log;
  // What fails right where a recovery stopped is a consequence of the mistake already recorded.
  if (at === recovered?.resume) return undefined;
  return { at, recovered, node, left: replaced };
}

/** The further of two misses, or both if they are at one position. */
export function furthest(a: Miss | undefined, b: Miss | undefined): Miss | undefined {
  if (!a || !b) return a ?? b;
  if (a.at !== b.at) return a.at > b.at ? a : b;
  const context = shared(a.context, b.context);
  const recovered =
    (b.recovered?.count ?? 0) < (a.recovered?.count ?? 0) ? b.recovered : a.recovered;
  return { at: a.at, context, recovered, left: a, right: b };
}

/** The rules that enclose both. */
function shared(a: Context | undefined, b: Context | undefined): Context | undefined {
  if (a === b) return a;
  return a && a.name === b?.name ? { name: a.name, inner: shared(a.inner, b.inner) } : undefined;
}

/** Notes that `node` failed at `at`. */
export function noteMiss(log: Log, at: number, node: Node): void {
  if (!log.miss || log.miss.at <= at) log.miss = furthest(log.miss, missOf(log, at, node));
}

/** Notes that a leaf matched up to `end`, which makes good a rejection of any span before it. */
export function noteMatch(log: Log, end: number): void {
  if (end > log.reach) log.reach = end;
  if (log.refusal && end >= log.refusal.at) log.refusal = undefined;
}

export const OPTIONAL = 1;
/** What is optional, and an infix or postfix operator. */
export const OPERATOR = 2;

/** `miss`, with a rank or an amendment for all of it. */
export function marked(miss: Miss, rank: number, amend?: Miss["amend"]): Miss {
  const { at, context, recovered } = miss;
  return { at, context, recovered, left: miss, rank, amend };
}

/** Notes that a part matched up to `end`, so that nothing which was missed there was required. */
export function noteOptional(log: Log | undefined, end: number): void {
  if (log?.miss?.at === end && !log.miss.rank) log.miss = marked(log.miss, OPTIONAL);
}
