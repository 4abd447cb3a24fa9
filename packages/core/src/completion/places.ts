// A labelled place with no literal is offered as a hint: at the cursor, or while it is being typed.

import type { CharsNode, LabelNode, PrimitiveNode, RegexNode } from "../graph/node.ts";
import { preparePlain } from "../interpreter/engine.ts";
import { charsNode } from "../interpreter/kinds/chars.ts";
import { meetsEnd, probeOf, SENTINEL } from "../regex/reach.ts";
import type { Run, Step } from "../run/run.ts";
import { openingsOf } from "./openings.ts";
import { isReachable, noteSpelt, type Place, searchOf } from "./search.ts";

export function labelStep({ label, inner }: LabelNode, step: Step): Step {
  let openings: readonly string[] | undefined;
  return (run: Run, pos: number): number => {
    const search = searchOf(run);
    const { offers, place: outer } = search;
    const count = offers.length;
    const place: Place = { typing: Infinity, isSpelt: false };
    search.place = place;
    const end = step(run, pos);
    search.place = outer;
    if (place.isSpelt) noteSpelt(run);
    if (offers.length === count && pos < run.end && place.typing === Infinity) return end;

    const inside = offers.splice(count);
    for (const offer of inside) if (offer.start === pos && offer.text) offer.label ??= label;
    let isHint = !place.isSpelt && !inside.some(({ start, text }) => start === pos && text);
    if (pos === run.end) {
      openings ??= openingsOf(inner);
      isHint &&= openings.some((text) => isReachable(run, pos, text));
    } else {
      // The place is being typed if its first word is: a list is not, while its second item is.
      const isInFirstWord =
        place.typing <= run.end && !/\s/.test(run.text.slice(pos, place.typing));
      isHint &&= isInFirstWord || inside.some(({ start }) => start === pos);
      isHint &&= isReachable(run, pos, run.text.slice(pos));
    }
    for (const offer of inside) if (offer.text || !isHint) offers.push(offer);
    if (isHint) offers.push({ text: "", start: pos, label, frame: run.log?.frame });
    return end;
  };
}

/** Notes, for the innermost label, a leaf with no one spelling that would read on past the cursor. */
export function typingStep(node: RegexNode | CharsNode | PrimitiveNode, step: Step): Step {
  const readsOn = reachOf(node);
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    const { place } = searchOf(run);
    if (place && pos < place.typing && readsOn(run, pos, end)) place.typing = pos;
    return end;
  };
}

/** Makes the test of whether a leaf that returned `end` would have read more, had more been typed. */
function reachOf(
  node: RegexNode | CharsNode | PrimitiveNode,
): (run: Run, pos: number, end: number) => boolean {
  if (node.kind === "chars" && node.max > 0) {
    const oneShort = preparePlain(charsNode(node.chars, node.label, 0, node.max - 1), false);
    return (run: Run, pos: number): boolean => oneShort(run, pos) === run.end;
  }
  return (run: Run, pos: number, end: number): boolean => {
    const probe = node.kind === "regex" ? probeOf(node.pattern) : undefined;
    if (!probe?.rewritten) return end === run.end;
    const search = searchOf(run);
    search.padded ??= run.text + SENTINEL;
    return meetsEnd(probe, search.padded, pos);
  };
}
