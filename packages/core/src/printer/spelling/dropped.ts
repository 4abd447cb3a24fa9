import { reachableFrom } from "../../graph/children.ts";
import { mediumIn } from "../../graph/medium.ts";
import type { Node } from "../../graph/node.ts";
import type { Slots } from "../../run/run.ts";
import { matchAlone, needsContext } from "../context.ts";
import { refuseValue } from "../decline.ts";
import { writePadding } from "../fields.ts";
import { inTurn, type Job, type Put } from "../job.ts";
import { droppedTokensPut } from "../language/dropped.ts";
import { skipperIn } from "../language/shapes.ts";
import { leadingName } from "../names.ts";
import { mistake } from "../one-way.ts";
import { Search } from "./search.ts";

const NOTHING: Put = (): boolean => true;

/** For each part, how it prints in text and in bytes. Few parts can stand in both. */
const prepared: WeakMap<Node, Put[]> = /* @__PURE__ */ new WeakMap();

/** Prints parts whose values are dropped: each in its shortest spelling, or that of its `printAs`. */
export function droppedPut(parts: readonly Node[]): Put {
  return inTurn(parts.map(partPut));
}

function partPut(node: Node): Put {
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
  const whole = wholePut(node);
  let inDraft: Put | undefined;
  return (job: Job, value: unknown): boolean => {
    if (!job.isDraft) return whole(job, value);
    inDraft ??= skipperIn(node) ? droppedTokensPut(node, partPut, wholePut) : whole;
    return inDraft(job, value);
  };
}

function wholePut(node: Node): Put {
  // Searched for on first use: the part may be in a branch that is never printed.
  const puts = prepared.get(node) ?? [];
  prepared.set(node, puts);
  let readsSlots: boolean | undefined;
  return (job: Job): boolean => {
    const isBytes = !job.isDraft && (job.medium === "bytes" || job.hasBytes);
    if (job.slots) {
      readsSlots ??= [...reachableFrom(node)].some(
        ({ kind }) => kind === "held" || kind === "dependent",
      );
      if (readsSlots) return searchedPut(node, isBytes, job.slots)(job, undefined);
    }
    puts[+isBytes] ??= searchedPut(node, isBytes, undefined);
    return puts[+isBytes](job, undefined);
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

function searchedPut(node: Node, isInBytes: boolean, slots: Slots): Put {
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
