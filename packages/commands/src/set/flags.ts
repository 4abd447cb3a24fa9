import {
  alt,
  cut,
  literal,
  not,
  type Parser,
  preceded,
  regex,
  reject,
  type Slot,
  seq,
  slot,
  terminated,
} from "@pairsec/core";
import type { Style } from "../readers/reader.ts";
import { complaint } from "../words/complaint.ts";
import { missingValue } from "../words/messages.ts";
import { gap, wordEnd } from "../words/space.ts";
import { type Field, isRepeatable, standsAlone } from "./declaration.ts";
import { LONG_DASH, nameEnd } from "./flag-words.ts";

/** The parsers of one flag. */
export interface Flag {
  readonly field: Field;
  /** Whether the line has had it. That stays false for one that may be repeated. */
  readonly given: Slot<boolean>;
  /** The flag with its value, unless it is `given`. It is tried only where `atFlag` has matched. */
  readonly use: Parser<unknown>;
  /** Any of its names. */
  readonly named: Parser<unknown>;
  readonly value: Parser<unknown>;
}

/** Matches, without consuming, unless `flag` holds true. */
export function unless(flag: Slot<boolean>): Parser<undefined> {
  return not(flag.value.filter(Boolean));
}

/** `notFlag` keeps another flag from being taken for the value. */
export function flagOf(field: Field, notFlag: Parser<undefined>, style: Style): Flag {
  const { key, name, short, shape, negation, reader } = field;
  const { ignoreCase } = style;
  const long = (text: string): Parser<string> => terminated(literal(text, { ignoreCase }), nameEnd);
  // A letter alone is a short flag that is joined to the one before.
  const shorts = short ? [`-${short}`, new RegExp(short)] : [];
  const on = alt(long(name), preceded(LONG_DASH, long(key)), ...shorts).printAs(name);
  // Completion offers the negation of a switch that is off only once it is begun. It does not look
  // into `not`.
  const begun = field.default === true ? [] : [not(not(literal("--n", { ignoreCase })))];
  const off = negation ? [preceded(seq(...begun), long(negation))] : [];

  const value = reader.at({ ...style, name }).label(key);
  const absent = complaint(() => reject(missingValue(field)));
  const due = cut(alt(value, absent));
  const attached = preceded(regex(/=/).printAs("="), due);
  const apart = preceded(seq(wordEnd, gap, notFlag), due);
  const joined = short ? [preceded(not(nameEnd), due)] : [];
  const tail = standsAlone(field)
    ? alt(not(/=/).as(true), ...(shape === "switch" ? [attached] : []))
    : alt(attached, apart, ...joined);

  const given = slot(name, false);
  const use = alt(preceded(on, tail), ...off.map((one) => terminated(one, wordEnd).as(false)));
  return {
    field,
    given,
    use: isRepeatable(field) ? use : preceded(unless(given), use),
    named: alt(on, ...off),
    value,
  };
}
