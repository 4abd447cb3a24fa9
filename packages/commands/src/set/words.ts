// The words that follow the name of a command. There is a parser for each state: which argument is next,
// and whether flags are still open, as they are until `--`. Slots hold which flags have been given. So
// nothing is read twice, and completion knows just what may come.
import {
  alt,
  not,
  optional,
  type Parser,
  peek,
  preceded,
  type Rejection,
  reject,
  rule,
  seq,
  spanned,
} from "@pairsec/core";
import { ofType, type Style } from "../readers/reader.ts";
import { complaintAfter } from "../words/complaint.ts";
import { missing, show } from "../words/messages.ts";
import { gap, space, wordChar } from "../words/space.ts";
import { type Field, type Form, isRepeatable } from "./declaration.ts";
import { givenAmong, misuse, unknownFlag } from "./flag-errors.ts";
import { atFlag, dashes, looksLikeFlag, notFlag } from "./flag-words.ts";
import { flagOf, unless } from "./flags.ts";
import { listed, one, some, type Words } from "./sequences.ts";
import { DASHES, type Typed } from "./values.ts";

function nextWord(steps: readonly Words[]): Words[] {
  return steps.length ? [preceded(gap, alt(...steps))] : [];
}

export function wordsAfter({ args, flags: flagFields }: Form, style: Style): Parser<Typed> {
  const [noFlag, flagNext] = [notFlag(flagFields, style), atFlag(flagFields, style)];
  const flags = flagFields.map((field) => flagOf(field, noFlag, style));
  const once = flags.filter(({ field }) => !isRepeatable(field));
  const repeatable = flags
    .filter(({ field }) => isRepeatable(field))
    .map(({ field, use }) => [field.index, preceded(flagNext, use)] as const);
  const help = flags.find(({ field }) => field.shape === "help");
  const values = args.map(({ name, reader }) => reader.at({ ...style, name }).label(name));
  const givenFlags = givenAmong(flags);
  const rejectFlag = unknownFlag(flags);
  const misused = flags.length ? misuse(flags) : undefined;

  /** Where no word fits. Unless an argument is missing, the command just ends, with a complaint. */
  const stop = (field: Field | undefined, isOpen: boolean): Words => {
    const refusal = complaintAfter(givenFlags, (typed, start, given): Rejection => {
      if (isOpen && looksLikeFlag(typed)) return rejectFlag(typed, start, given);
      return reject(field && !typed ? missing(field) : `unexpected argument ${show(typed)}`);
    });
    const ending = optional(preceded(peek(wordChar), refusal));
    if (!field?.required || field.shape === "list") return preceded(space, ending);
    return preceded(
      space,
      help ? alt(preceded(not(unless(help.given)), ending), refusal) : refusal,
    );
  };

  /** `closed` is the same state after `--`, unless this is that. `after` is the next state. */
  const state = (index: number, closed: Words | undefined, after: Words | undefined): Words => {
    const field: Field | undefined = args[index];
    const isOpen = closed !== undefined;
    // With no flag of its own to mistake it for, a rest may begin with anything.
    const isFree = !isOpen || (field?.shape === "rest" && flags.every((flag) => flag === help));
    const value = field && (isFree ? values[index] : preceded(noFlag, values[index]));

    const steps: Words[] = [];
    if (isOpen && misused) {
      const again = rule("more words", () => whole, { quiet: true });
      const uses = once.map(({ field, use, given }) =>
        one(field.index, use, given.with(true, again)),
      );
      steps.push(preceded(flagNext, alt(...uses, misused)));
    }
    if (closed) steps.push(one(DASHES, dashes, closed));
    const filled = after ? [one(index, value, after)] : [];
    const skipped =
      after && field.skip && args[index + 1]
        ? [preceded(not(seq(gap, ofType(field, style))), after)]
        : [];
    const ways = skipped.length
      ? [...nextWord(steps), ...skipped, ...nextWord(filled)]
      : nextWord([...steps, ...filled]);
    const step = alt(...ways, stop(field, isOpen));

    const loops = new Map(isOpen ? repeatable : []);
    if (field?.shape === "list") loops.set(index, value);
    const whole: Words = some(loops, step);
    return whole;
  };

  // A list takes all the words that are left, so no state follows its own.
  const last = args.length - Number(args.at(-1)?.shape === "list");
  let closed: Words | undefined;
  let open: Words | undefined;
  for (let index = last; index >= 0; index--) {
    closed = state(index, undefined, closed);
    open = args[index - 1]?.shape === "rest" ? closed : state(index, closed, open);
  }
  // A parser of the user's own may lead back here, to a command that has had no flags yet.
  const mayNest = [...args, ...flagFields].some(({ reader }) => reader.id === undefined);
  const fresh = (mayNest ? once : []).reduce(
    (words, { given }) => given.with(false, words),
    open as Words,
  );
  return spanned(listed(fresh));
}
