// Between what a line says, which is a list of uses in the order that they were typed, and the value of
// its command.
import { type Rejection, reject, type Spanned } from "@pairsec/core";
import { ofType, type Style } from "../readers/reader.ts";
import { missing } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { isPlain, spell } from "../words/quotes.ts";
import { wordsOf } from "../words/space.ts";
import type { Field, Form } from "./declaration.ts";

/** One argument, one item of a list, or one use of a flag. */
export interface Use {
  /** The index of its field, or `DASHES`. */
  at: number;
  value: unknown;
}

/** The `at` of the `--` that ends the flags. */
export const DASHES = -1;

/** The words of a command after its name, and where they end. */
export type Typed = Spanned<Use[]>;

export type Value = Record<string, unknown>;

/**
 * The value of a field that was left out. A list is new each time, as its receiver may change it; and
 * so is an empty array that is not frozen, as it is for `optional`.
 */
function fallbackOf({ default: given, shape, optional }: Field): unknown {
  if (given !== undefined) {
    if (shape === "list") return [...(given as unknown[])];
    return Array.isArray(given) && !given.length && !Object.isFrozen(given) ? given.slice() : given;
  }
  if (optional) return undefined;
  return shape === "list" ? [] : shape === "switch" ? false : shape === "count" ? 0 : undefined;
}

/** Makes the function that gives the value of some uses. `help` gives that of a line with `--help`. */
export function assembler(
  kind: string,
  { args, fields }: Form,
  help: () => Value,
): (typed: Typed) => Value | Rejection {
  const helpAt = fields.find(({ shape }) => shape === "help")?.index;
  const singles = args.filter(({ shape }) => shape !== "list").map(({ key }) => key);
  return ({ value: uses, end }: Typed): Value | Rejection => {
    // Not `{ kind }`: V8 gives that no room for more keys, and may allocate it in the old generation.
    const command: Value = {};
    command.kind = kind;
    // Most lines begin with their arguments, in order, and need no more.
    let index = 0;
    for (; index < singles.length && uses[index]?.at === index; index++)
      command[singles[index]] = uses[index].value;
    if (index === fields.length) return command;

    const sorted: (unknown[] | undefined)[] = index < uses.length ? new Array(fields.length) : [];
    for (let place = index; place < uses.length; place++) {
      const { at, value } = uses[place];
      if (at === helpAt) return help();
      if (sorted[at]) sorted[at].push(value);
      else if (at !== DASHES) sorted[at] = [value];
    }
    for (; index < fields.length; index++) {
      const field = fields[index];
      const values = sorted[index];
      if (!values && field.required) return reject(missing(field), { start: end });
      if (values && values.length < (field.min ?? 0))
        return reject(`${missing(field)}, at least ${field.min} times`, { start: end });
      const value = values ? valueOfUses(field, values) : fallbackOf(field);
      if (values || value !== undefined) command[field.key] = value;
    }
    return command;
  };
}

function valueOfUses({ shape }: Field, values: unknown[]): unknown {
  return shape === "list" ? values : shape === "count" ? values.length : values[0];
}

/** A count is printed as so many flags. */
const MOST_COUNTED = 1_000_000;

/** The inverse of `valueOfUses`. It rejects what no line could give, if that is plain without printing it. */
function usesOfValue(field: Field, value: unknown): Use[] | Rejection {
  const { name, shape, min, index: at } = field;
  if (value === undefined) return reject(missing(field));
  if (shape === "count") {
    if (!Number.isInteger(value) || !((value as number) >= 1 && (value as number) <= MOST_COUNTED))
      return reject(`${name} can be typed from 1 to ${MOST_COUNTED} times`);
    return new Array(value as number).fill({ at, value: true });
  }
  if (shape !== "list") return [{ at, value }];
  if (!Array.isArray(value)) return reject(`expected an array for ${name}`);
  if (value.length < (min || 1)) return reject(`${name} needs at least ${min || 1} to be typed`);
  return value.map((item: unknown): Use => ({ at, value: item }));
}

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

export interface Printing extends Style {
  /** The words that would continue the command's name. */
  readonly subcommands: readonly string[];
  /** Whether to spell out what would be filled in anyway. */
  readonly isFull: boolean;
}

/** The inverse of `assembler`. Flags come first. */
export function disassemble(command: Value, form: Form, printing: Printing): Typed | Rejection {
  const { args, flags, fields } = form;
  const { subcommands, isFull } = printing;
  const valueFor = ({ key, shape }: Field): unknown =>
    Object.hasOwn(command, key) && shape !== "help" ? command[key] : undefined;
  const isNeeded = (field: Field): boolean =>
    field.required ||
    !isSame(valueFor(field), fallbackOf(field)) ||
    (isFull && Array.isArray(usesOfValue(field, valueFor(field))));
  const textOf = ({ at, value }: Use): string => {
    const { text, verbatim } = fields[at].reader;
    return verbatim ? (text(value) ?? "") : spell(text(value) ?? "");
  };

  // From the last, since an argument that is left out must not take the word of a later one.
  let typedArgs: Use[] = [];
  for (const field of [...args].reverse()) {
    const [next] = typedArgs;
    const takesNext = next && (!field.skip || ofType(field, printing).parsePrefix(textOf(next)).ok);
    if (!takesNext && !isNeeded(field)) continue;
    const uses = usesOfValue(field, valueFor(field));
    if (!Array.isArray(uses)) return uses;
    typedArgs = [...uses, ...typedArgs];
  }
  const typedFlags = flags.filter(isNeeded).map((field) => usesOfValue(field, valueFor(field)));
  const fault = typedFlags.find((uses) => !Array.isArray(uses));
  if (fault) return fault as Rejection;

  const needsDashes = typedArgs.some((use, place): boolean => {
    const { shape, reader } = fields[use.at];
    const [word = ""] = wordsOf(textOf(use));
    if (!place && subcommands.some((name) => fold(name) === fold(word))) return true;
    if (shape === "rest" && !flags.length) return word === "--";
    return reader.verbatim === true && /^[-–—]/.test(word) && !isPlain(word);
  });
  const dashes = needsDashes ? [{ at: DASHES, value: undefined }] : [];
  return { value: [...(typedFlags as Use[][]).flat(), ...dashes, ...typedArgs], start: 0, end: 0 };
}
