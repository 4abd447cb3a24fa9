import {
  alt,
  cut,
  many,
  optional,
  type Parser,
  peek,
  preceded,
  type Rejection,
  reject,
  spanned,
  struct,
  succeed,
} from "@pairsec/core";
import { complaint } from "../words/complaint.ts";
import { show, suggester } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { isPlain } from "../words/quotes.ts";
import { gap, space, wordChar } from "../words/space.ts";
import { type Command, type Slot, wordsOf } from "./declaration.ts";
import { anyFlag, dashes, looksLikeFlag, notFlag, type Style, unknownFlag } from "./flags.ts";
import {
  assembler,
  DASHES,
  disassembler,
  type Given,
  type Link,
  missing,
  SEVERAL,
  type Typed,
  takesSeveral,
  type Value,
} from "./links.ts";

type Words = Parser<Link | undefined>;

function link(at: number, value: Parser<unknown>, later: Words): Parser<Link> {
  return struct({ at: succeed(at), value, later: cut(later) });
}

/**
 * The words that follow the name of a command. `subcommands` are those that would continue it.
 *
 * There is a parser for each state: which argument is next, and whether flags are still open, as
 * they are until `--`. Each leads to the next, so nothing is read twice, and completion knows
 * just what may come.
 */
function wordsAfter(command: Command, style: Style, subcommands: readonly string[]): Parser<Typed> {
  const { args, flags } = command;
  const guard = notFlag(flags, style);
  const flag = flags.length ? [anyFlag(flags, style)] : [];
  const values = args.map(({ name, reader }) => reader.at({ ...style, name }).label(name));
  const rejectFlag = unknownFlag(flags);
  const nearestSubcommand = suggester(subcommands);

  /** Where no word fits. Unless an argument is missing, the command just ends, with a complaint. */
  const stop = (index: number, isOpen: boolean): Words => {
    const slot: Slot | undefined = args[index];
    const refusal = complaint((typed: string, start: number): Rejection => {
      if (isOpen && looksLikeFlag(typed)) return rejectFlag(typed, start);
      if (slot && !typed) return reject(missing(slot));
      const suggestions = index ? [] : nearestSubcommand(typed);
      return reject(`unexpected argument ${show(typed)}`, { suggestions });
    });
    const isFinal = slot?.required && slot.shape !== "list";
    return preceded(space, isFinal ? refusal : optional(preceded(peek(wordChar), refusal)));
  };

  const state = (index: number, closed: Words | undefined, after: Words | undefined): Words => {
    const isOpen = closed !== undefined;
    const slot: Slot | undefined = args[index];
    // With no flag to mistake it for, a rest may begin with anything.
    const isGuarded = isOpen && (slot?.shape !== "rest" || flags.length > 0);
    const value = slot && (isGuarded ? preceded(guard, values[index]) : values[index]);

    const steps: Words[] = [];
    if (closed) steps.push(link(DASHES, dashes, closed));
    if (after) steps.push(link(index, value, after));
    const step = steps.length
      ? alt(preceded(gap, alt(...steps)), stop(index, isOpen))
      : stop(index, isOpen);
    if (!takesSeveral(command, index, isOpen)) return step;

    const several: Parser<Given>[] = isOpen ? [...flag] : [];
    if (slot?.shape === "list")
      several.push(struct({ at: succeed(index), name: succeed(undefined), value }));
    return link(SEVERAL, many(preceded(gap, alt(...several))), step);
  };

  // A list takes all the words that are left, so no state follows its own.
  const last = args.length - Number(args.at(-1)?.shape === "list");
  let closed: Words | undefined;
  let open: Words | undefined;
  for (let index = last; index >= 0; index--) {
    closed = state(index, undefined, closed);
    open = args[index - 1]?.shape === "rest" ? closed : state(index, closed, open);
  }
  return spanned(open as Words);
}

/** Whether the text of an argument could be read as a subcommand or a flag, unless `--` precedes. */
function mistakable(
  { flags }: Command,
  subcommands: readonly string[],
): (slot: Slot, value: unknown) => boolean {
  return ({ reader, index, shape }: Slot, value: unknown): boolean => {
    const [first = ""] = wordsOf(reader.text(value) ?? "");
    if (!index && subcommands.some((name) => fold(name) === fold(first))) return true;
    if (shape === "rest" && !flags.length) return first === "--";
    return reader.verbatim === true && /^[-–—]/.test(first) && !isPlain(first);
  };
}

/**
 * Makes the function that gives the parser of all that follows a command's name. Commands that take
 * the same arguments share most of it, so that a large set stays within the processor's caches.
 */
export function argumentParsers(
  style: Style,
): (command: Command, subcommands: readonly string[]) => Parser<Value> {
  const known = new Map<readonly Slot[], Parser<Typed>>();
  return (command: Command, subcommands: readonly string[]): Parser<Value> => {
    const isShared = !subcommands.length;
    const words = (isShared && known.get(command.slots)) || wordsAfter(command, style, subcommands);
    if (isShared) known.set(command.slots, words);
    return words.tryMap(
      assembler(command),
      disassembler(command, mistakable(command, subcommands)),
    );
  };
}
