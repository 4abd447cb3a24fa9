import { GrammarError } from "@pairsec/core";
import type { ArgSpec } from "../arg.ts";
import { show } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { isPlain } from "../words/quotes.ts";
import type { CommandSpec } from "./types.ts";

/** An argument or a flag of a command. */
export interface Slot extends ArgSpec {
  readonly key: string;
  /** What errors call it: `n`, or `--times`. */
  readonly name: string;
  /** Its place in `Command.slots`. */
  readonly index: number;
  readonly required: boolean;
}

/** A declaration that has been checked. */
export interface Command {
  readonly kind: string;
  /** The words of its name, and then those of each alias. */
  readonly names: readonly (readonly string[])[];
  readonly help: string | undefined;
  readonly args: readonly Slot[];
  readonly flags: readonly Slot[];
  /** The arguments, and then the flags. Commands that read them alike have the very same array. */
  readonly slots: readonly Slot[];
}

/** Throws the `GrammarError` for a mistake in one command. */
type Refuse = (mistake: string) => never;

export function wordsOf(name: string): string[] {
  return name.match(/[^\s\x85]+/g) ?? [];
}

/** Checks every declaration, and throws a `GrammarError` for the first mistake. */
export function declareAll(
  specs: Readonly<Record<string, CommandSpec>>,
  ignoreCase: boolean,
): Command[] {
  const owners = new Map<string, string>();
  const known = new Map<string | undefined, readonly Slot[]>();
  return Object.entries(specs).map(([kind, spec]): Command => {
    const refuse: Refuse = (mistake) => {
      throw new GrammarError(`command ${show(kind)}: ${mistake}`);
    };
    const command = declare(kind, spec, refuse);
    checkOrder(command.args, refuse);
    checkFlags(command.flags, ignoreCase, refuse);
    for (const words of command.names) {
      const name = words.join(" ");
      const key = ignoreCase ? fold(name) : name;
      const owner = owners.get(key);
      if (owner !== undefined)
        refuse(`the name ${show(name)} is taken by ${show(owner)}; rename one of them`);
      owners.set(key, kind);
    }
    const signature = signatureOf(command.slots);
    const slots = known.get(signature) ?? command.slots;
    if (signature) known.set(signature, slots);
    return { ...command, slots };
  });
}

/** All that bears on how `slots` are read, as text; or nothing, if part of it cannot be compared. */
function signatureOf(slots: readonly Slot[]): string | undefined {
  const parts: unknown[] = [];
  for (const { name, key, short, shape, optional, min, reader, default: fallback } of slots) {
    const isComparable = Object(fallback) !== fallback && typeof fallback !== "symbol";
    if (reader.id === undefined || !isComparable) return undefined;
    const shown = Object.is(fallback, -0) ? "-0" : `${typeof fallback} ${fallback}`;
    parts.push([name, key, short, shape, optional, min, reader.id, shown]);
  }
  return JSON.stringify(parts);
}

function declare(kind: string, spec: CommandSpec, refuse: Refuse): Command {
  if (typeof spec !== "object" || spec === null) refuse("declare it with an object, such as {}");
  const { args = {}, flags = {}, aliases = [], help, ...others } = spec;
  for (const key of Object.keys(others))
    refuse(`${show(key)} means nothing here; use args, flags, aliases or help`);
  if (!Array.isArray(aliases)) refuse("aliases must be an array of names");

  const names = [kind, ...aliases].map((name): string[] => {
    const words = wordsOf(name);
    if (!words.length) refuse("a name may not be empty");
    if (!words.every(isPlain)) refuse(`${show(name)} would be read as a flag or a quotation`);
    return words;
  });

  const count = Object.keys(args).length;
  const entries = [...Object.entries(args), ...Object.entries(flags)];
  const slots = entries.map(([key, declared], index): Slot => {
    const arg = declared?.["~arg"];
    if (!arg) refuse(`declare ${show(key)} with arg, such as arg.string()`);
    if (key === "kind") refuse('"kind" holds the name of the command; rename the argument');
    // An object would take the first for its prototype, and put the others before all other keys.
    if (key === "__proto__" || /^\d*$/.test(key)) refuse(`${show(key)} cannot name an argument`);
    if (index >= count && Object.hasOwn(args, key))
      refuse(`${show(key)} is both an argument and a flag; rename one of them`);
    const isDemanded = arg.shape === "list" ? Boolean(arg.min) : arg.shape !== "switch";
    const required = isDemanded && !arg.optional && arg.default === undefined;
    return { key, name: index < count ? key : `--${key}`, index, required, ...arg };
  });
  return { kind, names, help, args: slots.slice(0, count), flags: slots.slice(count), slots };
}

function checkOrder(args: readonly Slot[], refuse: Refuse): void {
  for (const { name, shape, short, required, index } of args) {
    if (shape === "switch" || short !== undefined)
      refuse(
        `only a flag can ${short ? "have a short name" : "be a switch"}; move ${name} to flags`,
      );
    const before: Slot | undefined = args[index - 1];
    if (before?.shape === "rest" || before?.shape === "list")
      refuse(`${name} comes after the ${before.shape} ${before.name}, which must be last`);
    if (required && before && !before.required)
      refuse(`the required ${name} comes after the optional ${before.name}; put it first`);
  }
}

function checkFlags(flags: readonly Slot[], ignoreCase: boolean, refuse: Refuse): void {
  const taken = new Set<string>();
  const claim = (spelling: string): void => {
    if (taken.has(spelling)) refuse(`two flags are called ${spelling}; rename one of them`);
    taken.add(spelling);
  };
  for (const { key, name, shape, short } of flags) {
    if (!/^[\p{L}\p{N}][^\s\x85=]*$/u.test(key))
      refuse(`${show(key)} cannot name a flag; use one word, without dashes before it or =`);
    if (shape === "rest") refuse(`${name} cannot be a rest; move it to args, or use arg.string`);
    claim(ignoreCase ? fold(name) : name);
    if (short === undefined) continue;
    if (!/^\p{L}$/u.test(short)) refuse(`the short name of ${name} must be one letter`);
    claim(`-${short}`);
  }
}
