// What a memoised rule adds to a search, so that replaying it offers just what running it would.
import type { Companion } from "../interpreter/memo.ts";
import type { Frame } from "../run/log.ts";
import type { Run } from "../run/run.ts";
import {
  isReachable,
  type Offer,
  type Place,
  type Question,
  searchOf,
  type Witness,
} from "./search.ts";

export interface Effects {
  readonly offers: readonly Offer[];
  /** The rules that were open around it. */
  readonly frame: Frame | undefined;
  /** Those that it left, earliest first. */
  readonly witnesses: readonly Witness[];
  readonly place: Place;
  readonly explorations: number;
  /** All that it knew of the path to it: what it asked, and what that path had to say. */
  readonly answers: readonly (readonly [Question, boolean])[];
}

export const rememberedSearch: Companion<Effects> = {
  watch(run: Run): () => Effects {
    const search = searchOf(run);
    const before = { ...search };
    const count = search.offers.length;
    const place: Place = { typing: Infinity, isSpelt: false };
    const asked = new Map<string, Question>();
    Object.assign(search, { place, asked });
    return (): Effects => {
      const witnesses: Witness[] = [];
      for (let at = search.witness; at && at !== before.witness; at = at.previous)
        witnesses.unshift(at);
      const explorations = Math.max(before.explorations, 0) - Math.max(search.explorations, 0);
      const offers = distinct(search.offers.splice(count));
      Object.assign(search, before, { padded: search.padded });
      const answers = [...asked.values()].map((one) => [one, isReachable(run, ...one)] as const);
      return { offers, frame: run.log?.frame, witnesses, place, explorations, answers };
    };
  },

  // Asking again also tells the rule around this one what it depends on.
  fits: (run: Run, { explorations, answers }: Effects): boolean =>
    explorations <= Math.max(searchOf(run).explorations, 0) &&
    answers.every(([question, answer]) => isReachable(run, ...question) === answer),

  replay(run: Run, { offers, frame, witnesses, place, explorations }: Effects): void {
    const search = searchOf(run);
    const moved = mover(frame, run.log?.frame);
    for (const offer of offers) search.offers.push({ ...offer, frame: moved(offer.frame) });
    for (const witness of witnesses) search.witness = { ...witness, previous: search.witness };
    search.explorations -= explorations;
    if (!search.place) return;
    search.place.typing = Math.min(search.place.typing, place.typing);
    search.place.isSpelt ||= place.isSpelt;
  },
};

/** Of offers that are alike but for their rules, only the first is ever shown. */
function distinct(offers: readonly Offer[]): Offer[] {
  const first = new Map<string, Offer>();
  for (const offer of offers) {
    const key = JSON.stringify([offer.start, offer.text, offer.label]);
    if (!first.has(key)) first.set(key, offer);
  }
  return [...first.values()];
}

type Frames = Frame | undefined;

/** Makes the function that copies frames which were opened inside `from`, to stand inside `to`. */
function mover(from: Frames, to: Frames): (frame: Frames) => Frames {
  const copies = new Map<Frames, Frames>([[from, to]]);
  const moved = (frame: Frames): Frames => {
    if (!frame || copies.has(frame)) return copies.get(frame);
    copies.set(frame, { ...frame, outer: moved(frame.outer) });
    return copies.get(frame);
  };
  return from === to ? (frame: Frames): Frames => frame : moved;
}
