import { matchAlone, Search } from "@pairsec/core/build";
import { type Node, reachableFrom } from "@pairsec/core/graph";
import type { Slots } from "@pairsec/core/layers";
import { literalsOf } from "../grammar/tokens.ts";
import { unlessThrown } from "./unless-thrown.ts";

/** What most names, numbers, strings and spaces may be. They read better than a token's shortest spelling. */
const USUAL = ["x", "0", '""', "''", " "];

export interface Sample {
  /** A text of the token that is not empty, if one was found. */
  readonly text: string | undefined;
  readonly mayBeEmpty: boolean;
}

const known = /* @__PURE__ */ new WeakMap<Node, Sample | "varies">();

export function sampleOf(token: Node, slots: Slots): Sample {
  if (!known.has(token)) {
    const readsSlots = [...reachableFrom(token)].some(({ kind }) => kind === "held");
    known.set(token, readsSlots ? "varies" : find(token, undefined));
  }
  const sample = known.get(token) as Sample | "varies";
  return sample === "varies" ? find(token, slots) : sample;
}

function find(token: Node, slots: Slots): Sample {
  const literals = literalsOf(token)?.map(({ text }) => text);
  if (literals) return { text: literals.find(Boolean), mayBeEmpty: literals.includes("") };
  const matches = (text: string): boolean =>
    Boolean(unlessThrown(() => matchAlone(token, text, false, undefined, slots)));
  const offered = (): string[] =>
    [...reachableFrom(token)].flatMap(
      (node) => (node.kind === "primitive" && node.complete?.("")) || [],
    );
  const text =
    USUAL.find(matches) ??
    (unlessThrown(() => new Search(false, true, slots).shortest(token) as string) ||
      offered().find(matches));
  return { text, mayBeEmpty: token.kind === "until" || matches("") };
}
