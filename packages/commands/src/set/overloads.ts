// A command with several forms. Each is tried without consuming, and a slot carries the outcome to the
// choice that then takes the winner.
import {
  alt,
  not,
  optional,
  type Parser,
  peek,
  preceded,
  print,
  type Rejection,
  reject,
  type Spanned,
  seq,
  slot,
  spanned,
  struct,
  succeed,
} from "@pairsec/core";
import { deadEnd, decline } from "../words/complaint.ts";
import type { Value } from "./values.ts";

/** The parser of one form. The two read alike, and differ in whether they print defaults. */
export interface Overload {
  readonly brief: Parser<Value>;
  readonly full: Parser<Value>;
  /** Whether the form has a field for each key of `command`. */
  fits(command: Value): boolean;
}

// What became of each form, as one character.
const WON = "w";
const LOST = "l";
const FAILED = "f";

function outcomesOf(spans: readonly (Spanned<Value> | undefined)[]): string {
  const ends = spans.map((span) => span?.end ?? -1);
  const winner = ends.indexOf(Math.max(...ends));
  return ends.map((end, index) => (end < 0 ? FAILED : index === winner ? WON : LOST)).join("");
}

/** Matches the overload that reads furthest, or the first on a tie. */
export function furthest(kind: string, overloads: readonly Overload[]): Parser<Value> {
  // The outer `peek` always matches, so no form limits what completion offers from the next.
  const trials = overloads.map(({ brief }) => peek(optional(peek(spanned(brief)))));
  const contest = seq(...trials).map(outcomesOf, decline);
  const outcomes = slot("outcomes", "");
  const when = (index: number, outcome: string): Parser<undefined> =>
    not(outcomes.value.filter((all) => all[index] !== outcome));

  // Those that failed are run again for their errors, as one may have got further than the winner.
  const errors = overloads.map(({ brief }, index) =>
    deadEnd(preceded(when(index, FAILED), peek(brief)).map(() => undefined, decline)),
  );
  const ways = (["brief", "full"] as const).flatMap((way) =>
    overloads.map((overload, index) => ({ index, parser: overload[way] })),
  );
  const winners = ways.map((way, place) =>
    struct({ place: succeed(place), command: preceded(when(way.index, WON), way.parser) }),
  );

  /** The first way that prints `command` as a line which no other form would take from it. */
  const placeFor = (command: Value): number | Rejection => {
    let otherwise: number | Rejection | undefined;
    for (const [place, { index, parser }] of ways.entries()) {
      if (!overloads[index].fits(command)) continue;
      const line = print(parser, command, { verify: false });
      const read = line.ok ? contest.parsePrefix(line.value) : undefined;
      if (read?.ok && read.value[index] === WON) return place;
      // To print it that way again gives the reason why not.
      otherwise ??= line.ok ? reject("another overload would read its line") : place;
    }
    return otherwise ?? reject("no overload has all those fields");
  };

  return outcomes.bind(optional(contest, ""), alt(...errors, ...winners)).map(
    ([, { command }]): Value => command,
    (command: Value): [string, { place: number; command: Value }] | Rejection => {
      const place = command?.kind === kind ? placeFor(command) : decline();
      return typeof place === "number" ? ["", { place, command }] : place;
    },
  );
}
