import {
  alt,
  cut,
  literal,
  not,
  type Parser,
  peek,
  preceded,
  type Rejection,
  recognize,
  regex,
  reject,
  type Slot,
  seq,
  slot,
  spanned,
  struct,
  succeed,
  terminated,
} from "@pairsec/core";
import type { Style } from "../readers/reader.ts";
import { complaint, deadEnd, decline } from "../words/complaint.ts";
import { show, suggester } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { gap, wordEnd, wordRest } from "../words/space.ts";
import { type Field, isRepeatable, standsAlone } from "./declaration.ts";
import { LONG_DASH, nameEnd } from "./flag-words.ts";
import type { Use } from "./values.ts";

/** The parsers of one flag. Each is tried only where `atFlag` has matched. */
export interface Flag {
  readonly field: Field;
  /** Whether the line has had it. That stays false for one that may be repeated. */
  readonly given: Slot<boolean>;
  /** The flag with its value, unless it is `given`. A value that is begun cannot be taken back. */
  readonly use: Parser<Use>;
  /** Never matches. If the flag is next, it says why `use` did not match, and the failure is final. */
  readonly misuse: Parser<never>;
}

/** Matches, without consuming, unless `flag` holds true. */
export function unless(flag: Slot<boolean>): Parser<undefined> {
  return not(flag.value.filter(Boolean));
}

/** `notFlag` keeps another flag from being taken for the value. */
export function flagOf(field: Field, notFlag: Parser<undefined>, style: Style): Flag {
  const { key, name, short, shape, negation, reader, index } = field;
  const { ignoreCase } = style;
  const long = (text: string): Parser<string> => terminated(literal(text, { ignoreCase }), nameEnd);
  // A letter alone is a short flag that is joined to the one before.
  const shorts = short ? [`-${short}`, new RegExp(short)] : [];
  const spelling = alt(long(name), preceded(LONG_DASH, long(key)), ...shorts).printAs(name);
  // Completion offers the negation of a switch that is off only once it is begun.
  const begun = field.default === true ? [] : [peek(/--n/i)];
  const off = negation ? [preceded(seq(...begun), long(negation))] : [];

  const value = reader.at({ ...style, name }).label(key);
  const due = cut(alt(value, complaint(noValue(field))));
  const attached = preceded(regex(/=/).printAs("="), due);
  const apart = preceded(seq(wordEnd, gap, notFlag), due);
  const joined = short ? [preceded(not(nameEnd), due)] : [];
  const alone = not(/=/).as(true);
  const tail = standsAlone(field)
    ? alt(alone, ...(shape === "switch" ? [attached] : []))
    : alt(attached, apart, ...joined);

  const given = slot(name, false);
  const use = struct({
    at: succeed(index),
    value: alt(preceded(spelling, tail), ...off.map((one) => terminated(one, wordEnd).as(false))),
  });
  return {
    field,
    given,
    use: isRepeatable(field) ? use : preceded(unless(given), use),
    misuse: misuseOf(field, given, recognize(alt(spelling, ...off)), value),
  };
}

function noValue({ name, reader }: Field): () => Rejection {
  return () => reject(`missing value for ${name}: expected ${reader.expected}`);
}

/** A longer word is not quoted back in a suggestion. */
const LONGEST_QUOTED = 64;

function misuseOf(
  field: Field,
  given: Slot<boolean>,
  spelling: Parser<string>,
  value: Parser<unknown>,
): Parser<never> {
  const parts = seq(given.value, spanned(spelling), preceded(gap, spanned(wordRest)));
  const refusal = parts.tryMap<never>(([isGiven, flag, next]): Rejection => {
    if (isGiven) return reject(`repeated flag ${field.name}`, flag);
    if (standsAlone(field))
      return reject(
        `${flag.value === field.negation ? flag.value : field.name} takes no value`,
        next,
      );
    // What follows looks like a flag. If it could be the value, `=` would make it that.
    const { message } = noValue(field)();
    const isValue = next.value.length <= LONGEST_QUOTED && value.parse(next.value).ok;
    if (!isValue || !/^-(?!-$)/.test(next.value)) return reject(message, next);
    return reject(message, { start: flag.start, suggestions: [`${flag.value}=${next.value}`] });
  }, decline);
  // Completion does not look into `not`, and so does not offer the flag from here.
  return deadEnd(preceded(not(not(spelling)), cut(refusal)));
}

/** Makes the function that rejects a word that looks like a flag. It suggests only those not `given`. */
export function unknownFlag(
  flags: readonly Field[],
): (typed: string, start: number, given: readonly boolean[]) => Rejection {
  const owners = new Map(flags.map(({ name }, place) => [name, place]));
  const negations = new Map(flags.map(({ negation = "" }, place) => [negation, place]));
  const [nearest, nearestNegation] = [owners, negations].map((some) => suggester([...some.keys()]));
  return (typed: string, start: number, given: readonly boolean[]): Rejection => {
    const [name] = typed.split("=", 1);
    const alike = [...owners.keys(), ...negations.keys()].filter(
      (known) => known && name.startsWith("--") && letters(known) === letters(name),
    );
    const near = [alike, nearest(name), nearestNegation(name)].find(({ length }) => length) ?? [];
    const suggestions = near.filter((one) => !given[owners.get(one) ?? negations.get(one) ?? -1]);
    return reject(`unknown flag ${show(name)}`, { end: start + name.length, suggestions });
  };
}

/** The same for `dryRun`, `dry-run` and `dry_run`. */
function letters(name: string): string {
  return fold(name).replace(/[-_]/g, "");
}
