import { GrammarError } from "@pairsec/core";
import type { ArgSpec } from "../arg.ts";
import { booleanReader } from "../readers/choices.ts";
import { show } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { isPlain } from "../words/quotes.ts";
import { wordsOf } from "../words/space.ts";
import type { CommandSpec, CommandSpecs } from "./types.ts";

/** An argument or a flag of a command. */
export interface Field extends Omit<ArgSpec, "shape"> {
  /** `help` is the flag that a set adds by itself. */
  readonly shape: ArgSpec["shape"] | "help";
  readonly key: string;
  /** What errors call it: `n`, or `--times`. */
  readonly name: string;
  /** Its place in `Form.fields`. */
  readonly index: number;
  readonly required: boolean;
  /** The flag that turns a switch off. */
  readonly negation?: string | undefined;
}

/** One way to give a command. It has several if it is overloaded. */
export interface Form {
  readonly help: string | undefined;
  readonly args: readonly Field[];
  readonly flags: readonly Field[];
  /** The arguments, and then the flags. Forms that read them alike have the very same array. */
  readonly fields: readonly Field[];
}

/** A declaration that has been checked. */
export interface Command {
  readonly kind: string;
  /** The words of its name, and then those of each alias. */
  readonly names: readonly (readonly string[])[];
  readonly forms: readonly Form[];
}

/** The options of a set that bear on what may be declared. */
export interface Rules {
  readonly ignoreCase: boolean;
  readonly help: boolean;
}

/** Throws the `GrammarError` for a mistake in one command. */
type Refuse = (mistake: string) => never;

/** Checks every declaration, and throws a `GrammarError` for the first mistake. */
export function declareAll(specs: CommandSpecs, rules: Rules): Command[] {
  const owners = new Map<string, string>();
  const known = new Map<string | undefined, readonly Field[]>();
  const shared = (form: Form): Form => {
    const signature = signatureOf(form.fields);
    const fields = known.get(signature) ?? form.fields;
    if (signature) known.set(signature, fields);
    return { ...form, fields };
  };
  return Object.entries(specs).map(([kind, given]): Command => {
    const refuse: Refuse = (mistake) => {
      throw new GrammarError(`command ${show(kind)}: ${mistake}`);
    };
    const overloads = [given].flat() as CommandSpec[];
    if (!overloads.length) refuse("an array of overloads needs at least one");
    const forms = overloads.map((spec) => shared(formOf(spec, rules, refuse)));
    // Overloads may each repeat an alias.
    const aliases = overloads.flatMap(({ aliases = [] }, index) =>
      aliases.filter((alias) => !overloads.slice(0, index).some((o) => o.aliases?.includes(alias))),
    );
    const names = [kind, ...aliases].map((name): string[] => {
      const words = wordsOf(name);
      if (!words.length) refuse("a name may not be empty");
      if (!words.every(isPlain)) refuse(`${show(name)} would be read as a flag or a quotation`);
      const key = keyOf(words.join(" "), rules);
      const owner = owners.get(key);
      if (owner !== undefined)
        refuse(`the name ${show(words.join(" "))} is taken by ${show(owner)}; rename one of them`);
      owners.set(key, kind);
      return words;
    });
    return { kind, names, forms };
  });
}

/** The same text for all the spellings that a set takes for one name. */
export function keyOf(name: string, { ignoreCase }: Pick<Rules, "ignoreCase">): string {
  return ignoreCase ? fold(name) : name;
}

/** All that bears on how `fields` are read, as text; or nothing, if part of it cannot be compared. */
function signatureOf(fields: readonly Field[]): string | undefined {
  const parts: unknown[] = [];
  for (const { reader, default: fallback, help: _, ...plain } of fields) {
    const isComparable = Object(fallback) !== fallback && typeof fallback !== "symbol";
    if (reader.id === undefined || !isComparable) return undefined;
    const shown = Object.is(fallback, -0) ? "-0" : `${typeof fallback} ${fallback}`;
    parts.push([plain, reader.id, shown]);
  }
  return JSON.stringify(parts);
}

function formOf(spec: CommandSpec, rules: Rules, refuse: Refuse): Form {
  if (typeof spec !== "object" || spec === null || Array.isArray(spec))
    refuse("declare it with an object, such as {}");
  const { args = {}, flags = {}, aliases = [], help, ...others } = spec;
  for (const key of Object.keys(others))
    refuse(`${show(key)} means nothing here; use args, flags, aliases or help`);
  if (!Array.isArray(aliases)) refuse("aliases must be an array of names");

  const count = Object.keys(args).length;
  const flagNames = new Set(Object.keys(flags).map((key) => keyOf(`--${key}`, rules)));
  const unlessTaken = (name: string): string | undefined =>
    flagNames.has(keyOf(name, rules)) ? undefined : name;
  const entries = [...Object.entries(args), ...Object.entries(flags)];
  const fields = entries.map(([key, given], index): Field => {
    const arg = given?.["~arg"];
    if (!arg) refuse(`declare ${show(key)} with arg, such as arg.string()`);
    if (key === "kind") refuse('"kind" holds the name of the command; rename the argument');
    // An object would take the first for its prototype, and put the others before all other keys.
    if (key === "__proto__" || /^\d*$/.test(key)) refuse(`${show(key)} cannot name an argument`);
    if (index >= count && Object.hasOwn(args, key))
      refuse(`${show(key)} is both an argument and a flag; rename one of them`);
    const isDemanded = arg.shape === "list" ? Boolean(arg.min) : !standsAlone(arg);
    const required = isDemanded && !arg.optional && arg.default === undefined;
    const negation = arg.shape === "switch" ? unlessTaken(`--no-${key}`) : undefined;
    const skip = Boolean(arg.skip) && (index >= count || !required);
    return { ...arg, key, name: index < count ? key : `--${key}`, index, required, negation, skip };
  });
  checkOrder(fields.slice(0, count), refuse);
  checkFlags(fields.slice(count), rules, refuse);

  if (rules.help && unlessTaken("--help")) fields.push(helpFlag(fields));
  return { help, args: fields.slice(0, count), flags: fields.slice(count), fields };
}

/** Whether it is a flag that needs no value. */
export function standsAlone({ shape }: Pick<Field, "shape">): boolean {
  return shape === "switch" || shape === "count" || shape === "help";
}

/** Whether it may be given more than once. */
export function isRepeatable({ shape }: Field): boolean {
  return shape === "list" || shape === "count";
}

/** `fields` without the flag that every command has, which goes without saying. */
export function declared(fields: readonly Field[]): Field[] {
  return fields.filter(({ shape }) => shape !== "help");
}

function helpFlag(others: readonly Field[]): Field {
  return {
    shape: "help",
    key: "help",
    name: "--help",
    short: others.some(({ short }) => short === "h") ? undefined : "h",
    index: others.length,
    required: false,
    reader: booleanReader(),
  };
}

function checkOrder(args: readonly Field[], refuse: Refuse): void {
  for (const field of args) {
    const { name, shape, short, required, index } = field;
    if (standsAlone(field) || short !== undefined)
      refuse(
        `only a flag can ${short ? "have a short name" : `be a ${shape}`}; move ${name} to flags`,
      );
    const before: Field | undefined = args[index - 1];
    if (before?.shape === "rest" || before?.shape === "list")
      refuse(`${name} comes after the ${before.shape} ${before.name}, which must be last`);
    const optional = args.slice(0, index).find((other) => !other.required && !other.skip);
    if (required && optional)
      refuse(`the required ${name} comes after the optional ${optional.name}; put it first`);
  }
}

function checkFlags(flags: readonly Field[], rules: Rules, refuse: Refuse): void {
  const taken = new Set<string>();
  const claim = (spelling: string): void => {
    if (taken.has(spelling)) refuse(`two flags are called ${spelling}; rename one of them`);
    taken.add(spelling);
  };
  for (const { key, name, shape, short, skip } of flags) {
    if (!/^[\p{L}\p{N}][^\s\x85=]*$/u.test(key))
      refuse(`${show(key)} cannot name a flag; use one word, without dashes before it or =`);
    if (shape === "rest") refuse(`${name} cannot be a rest; move it to args, or use arg.string`);
    if (skip) refuse(`only an argument can be skipped; take skip off ${name}`);
    claim(keyOf(name, rules));
    if (short === undefined) continue;
    if (!/^\p{L}$/u.test(short)) refuse(`the short name of ${name} must be one letter`);
    claim(`-${short}`);
  }
}
