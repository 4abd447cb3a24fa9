// The one way from a kind to its meaning. It is a table that fills as the kinds are loaded, and not a
// `switch`, so that a bundle holds only the kinds that its grammar can make.

import { GrammarError } from "../graph/grammar-error.ts";
import type { DataOf, Kind, Node, NodeOf } from "../graph/node.ts";
import type { Result } from "../graph/result.ts";
import type { Failure, Layer, Prepare, Run, Step } from "../run/run.ts";

/** Makes the step for a node, given the way to prepare its children. */
export type Match<N extends Node> = (node: N, keep: boolean, prepare: Prepare) => Step;

/** The same, for the pass that explains a failure. `base` makes the step that only matches. */
export type Explain<N extends Node> = (
  node: N,
  keep: boolean,
  prepare: Prepare,
  base: Layer,
) => Step;

/** What the interpreter does with the nodes of one kind. */
export interface Meaning<N extends Node> {
  readonly match: Match<N>;
  readonly explain: Explain<N>;
  /** A further pass, after an explaining one has met such a node. If it gives a result, that stands. */
  readonly retry?: Retry;
  /** After a halt: readies the run for another attempt, if one could get further. */
  readonly again?: (run: Run) => boolean;
  /** Of a kind that reads tokens: adds the lexer's errors to the result of a parse from offset `from`. */
  readonly finish?: (run: Run, result: Result<unknown>, from?: number) => Result<unknown>;
}

export type Retry = (root: Node, run: Run) => Failure | undefined;

/** Makes a node of its data. */
export type Maker<N extends Node> = (data: DataOf<N>) => N;

/** The kinds that one copy of the library has loaded. The ESM and the CommonJS build are two copies. */
export interface Kinds {
  readonly meanings: Partial<Record<Kind, unknown>>;
  /** The copies whose parsers have been handed to this one. They may have kinds that it lacks. */
  readonly others: Set<Kinds>;
}

export const ownKinds: Kinds = { meanings: {}, others: /* @__PURE__ */ new Set() };

/**
 * Gives a kind its meaning, and returns the only way to make its nodes. So no node exists without a
 * meaning; and a call that is marked as pure is dropped from just those bundles that make none.
 */
export function defineKind<K extends Kind>(kind: K, meaning: Meaning<NodeOf<K>>): Maker<NodeOf<K>> {
  ownKinds.meanings[kind] = meaning;
  return (data: DataOf<NodeOf<K>>): NodeOf<K> => data as NodeOf<K>;
}

export function meaningOf({ kind }: Node): Meaning<Node> {
  const meaning = loaded(kind);
  if (meaning) return meaning;
  throw new GrammarError(`a "${kind}" comes from another version of pairsec; use one version`);
}

/** The meaning of a kind, if this copy or one that it has met has loaded it. */
export function loaded(kind: Kind): Meaning<Node> | undefined {
  ownKinds.meanings[kind] ??= borrowedMeaning(kind);
  return ownKinds.meanings[kind] as Meaning<Node> | undefined;
}

function borrowedMeaning(kind: Kind): unknown {
  const copies = new Set([ownKinds]);
  for (const { meanings, others } of copies) {
    if (meanings[kind]) return meanings[kind];
    for (const other of others) copies.add(other);
  }
  return undefined;
}
