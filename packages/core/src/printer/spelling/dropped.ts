import { reachableFrom } from "../../graph/children.ts";
import { mediumIn } from "../../graph/medium.ts";
import type { Node } from "../../graph/node.ts";
import type { Slots } from "../../run/run.ts";
import { matchAlone, needsContext } from "../context.ts";
import { refuseValue } from "../decline.ts";
import { writePadding } from "../fields.ts";
import type { Job } from "../job.ts";
import { leadingName } from "../names.ts";
import { mistake } from "../one-way.ts";
import { Search } from "./search.ts";

type PutDropped = (job: Job) => boolean;

const NOTHING: PutDropped = (): boolean => true;

/** For each part, how it prints in text and in bytes. Few parts can stand in both. */
const prepared: WeakMap<Node, PutDropped[]> = /* @__PURE__ */ new WeakMap();

/** Prints parts whose values are dropped: each in its shortest spelling, or that of its `printAs`. */
export function droppedPut(parts: readonly Node[]): PutDropped {
  const puts = parts.map(partPut);
  if (puts.length < 2) return puts[0] ?? NOTHING;
  return (job: Job): boolean => puts.every((put) => put(job));
}

function partPut(node: Node): PutDropped {
  if (node.kind === "literal") return (job: Job): boolean => job.write(node.text);
  if (node.kind === "field" && node.format.type === "magic") {
    const { bytes } = node.format;
    return (job: Job): boolean => job.write(bytes);
  }
  if (node.kind === "field" && node.format.type === "align") {
    const { multiple } = node.format;
    return (job: Job): boolean => writePadding(job, multiple);
  }
  if (holdsPadding(node)) return droppedPut(piecesOf(node));
  // Searched for on first use: the part may be in a branch that is never printed.
  const puts = prepared.get(node) ?? [];
  prepared.set(node, puts);
  let readsSlots: boolean | undefined;
  return (job: Job): boolean => {
    const isBytes = job.medium === "bytes" || job.hasBytes;
    if (job.slots) {
      readsSlots ??= [...reachableFrom(node)].some(
        ({ kind }) => kind === "held" || kind === "dependent",
      );
      if (readsSlots) return searchedPut(node, isBytes, job.slots)(job);
    }
    puts[+isBytes] ??= searchedPut(node, isBytes, undefined);
    return puts[+isBytes](job);
  };
}

/** Padding has no one spelling, so a part that plainly holds some is printed piece by piece. */
function holdsPadding(node: Node): boolean {
  return node.kind === "field" ? node.format.type === "align" : piecesOf(node).some(holdsPadding);
}

/** The parts that spell `node` when they are printed in turn, if that is plain to see. */
function piecesOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "seq":
      return node.parts;
    case "alt":
      return node.branches.slice(0, 1);
    case "map":
      return node.fallible ? [] : [node.inner];
    case "label":
    case "cut":
    case "capture":
    case "recover":
    case "compiled":
      return [node.inner];
    default:
      return [];
  }
}

function searchedPut(node: Node, isInBytes: boolean, slots: Slots): PutDropped {
  const isBytes = isInBytes || mediumIn(node) === "bytes";
  const search = new Search(isBytes, false, slots);
  const piece = search.shortest(node);
  if (piece === undefined) {
    const { obstacle } = search;
    const reason = `found no spelling for ${leadingName(node)}, whose value is dropped; give it a printAs`;
    return (job: Job): boolean =>
      obstacle ? mistake(job, obstacle) : refuseValue(job, reason, undefined);
  }
  const isInDoubt =
    search.guessedPadding ||
    (!matchAlone(node, piece, false, undefined, slots) && !needsContext(node));
  if (isInDoubt) {
    return (job: Job): boolean => {
      job.unchecked = true;
      return job.write(piece);
    };
  }
  const anywhere = search.metEnd ? new Search(isBytes, true, slots).shortest(node) : undefined;
  if (anywhere === undefined || anywhere.length === piece.length) {
    const only = anywhere ?? piece;
    if (!search.closedGap) return only.length ? (job: Job): boolean => job.write(only) : NOTHING;
    return (job: Job): boolean => {
      job.hasClosedGap = true;
      return job.write(only);
    };
  }
  // As in `alt(newline, eof)`: the shortest spelling is right only if nothing more is printed.
  return (job: Job): boolean => {
    if (job.fallbacks.avoidsEnd) return job.write(anywhere);
    job.endClaim = Math.min(job.endClaim, job.length + piece.length);
    return job.write(piece);
  };
}
