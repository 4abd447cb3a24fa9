// The grammar of a command yields what was typed as a chain of links, since where a word belongs
// depends on the words before it. This file turns such a chain into the command's value, and back.
import { type Rejection, reject, type Spanned } from "@pairsec/core";
import type { Command, Slot } from "./declaration.ts";

/** The `at` of a link whose value is an array of `Given`: some flags, or items of a list. */
export const SEVERAL = -1;
/** The `at` of the link for `--`. */
export const DASHES = -2;

export interface Link {
  /** The index of the slot that `value` fills, or `SEVERAL`, or `DASHES`. */
  at: number;
  value: unknown;
  /** Not `next`: V8 watches that name, and stores under it slowly where the key is computed. */
  later: Link | undefined;
}

/** One use of a flag, or one item of a list. */
export interface Given {
  at: number;
  /** Where the name of a flag stands. */
  name: Spanned<unknown> | undefined;
  value: unknown;
}

/** The words of a command after its name, and where they end. */
export type Typed = Spanned<Link | undefined>;

export type Value = Record<string, unknown>;

export function missing({ name, key, reader }: Pick<Slot, "name" | "key" | "reader">): string {
  return `missing ${name === key ? "argument" : "flag"} ${name}: expected ${reader.expected}`;
}

/** Whether flags or items of a list may stand where argument number `index` would. */
export function takesSeveral({ args, flags }: Command, index: number, isOpen: boolean): boolean {
  if (args[index - 1]?.shape === "rest") return false;
  return (isOpen && flags.length > 0) || args[index]?.shape === "list";
}

/**
 * The value of a slot that was left out. A list is new each time, as its receiver may change it; and
 * so is an empty array that is not frozen, as it is for `optional`.
 */
function fallbackOf(slot: Slot): unknown {
  const { default: given } = slot;
  if (given !== undefined) {
    if (slot.shape === "list") return [...(given as unknown[])];
    return Array.isArray(given) && !given.length && !Object.isFrozen(given) ? given.slice() : given;
  }
  if (slot.optional) return undefined;
  return slot.shape === "list" ? [] : slot.shape === "switch" ? false : undefined;
}

/** Flags and items of a list, by the index of their slot. A value may itself be `undefined`. */
type Gathered = ({ value: unknown } | undefined)[];

/** Adds `given` to `gathered`; or returns the second use of a flag that may be used only once. */
function gather(gathered: Gathered, given: Given[], slots: readonly Slot[]): Given | undefined {
  for (const use of given) {
    const { at, value } = use;
    const isList = slots[at].shape === "list";
    const earlier = gathered[at];
    if (!earlier) gathered[at] = { value: isList ? [value] : value };
    else if (isList) (earlier.value as unknown[]).push(value);
    else return use;
  }
  return undefined;
}

export function assembler({ kind, slots }: Command): (typed: Typed) => Value | Rejection {
  return ({ value: first, end }: Typed): Value | Rejection => {
    const command: Value = { kind };
    let gathered: Gathered | undefined;
    // Single arguments come in the order of their slots, and before all the others.
    let filled = 0;
    for (let link = first; link; link = link.later) {
      if (link.at >= 0) command[slots[filled++].key] = link.value;
      else if (link.at === SEVERAL && (link.value as Given[]).length) {
        gathered ??= new Array(slots.length);
        const again = gather(gathered, link.value as Given[], slots);
        if (again) return reject(`repeated flag ${slots[again.at].name}`, again.name);
      }
    }

    for (let index = filled; index < slots.length; index++) {
      const slot = slots[index];
      const given = gathered?.[index];
      const value = given ? given.value : fallbackOf(slot);
      if (!given && slot.required) return reject(missing(slot), { start: end });
      if (given && slot.min && (value as unknown[]).length < slot.min)
        return reject(`${missing(slot)}, at least ${slot.min} times`, { start: end });
      if (given || value !== undefined) command[slot.key] = value;
    }
    return command;
  };
}

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return Object.is(a, b);
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]));
}

/** Why `value` cannot be typed for `slot`, if that is plain without printing it. */
function faultOf(slot: Slot, value: unknown): string | undefined {
  if (value === undefined) return missing(slot);
  if (slot.shape !== "list") return undefined;
  if (!Array.isArray(value)) return `expected an array for ${slot.name}`;
  const least = slot.min || 1;
  return value.length < least ? `${slot.name} needs at least ${least} to be typed` : undefined;
}

/**
 * The inverse of `assembler`. Flags come first, and whatever would be filled in anyway is left out.
 * `isMistakable` tells whether an argument's text could be read as something else without `--`.
 */
export function disassembler(
  command: Command,
  isMistakable: (slot: Slot, value: unknown) => boolean,
): (value: Value) => Typed | Rejection {
  return (value: Value): Typed | Rejection => {
    if (value?.kind !== command.kind) return reject("");
    const field = ({ key }: Slot): unknown => (Object.hasOwn(value, key) ? value[key] : undefined);
    const isNeeded = (slot: Slot): boolean =>
      slot.required || !isSame(field(slot), fallbackOf(slot));
    const itemsOf = (slot: Slot): unknown[] =>
      slot.shape === "list" ? (field(slot) as unknown[]) : [field(slot)];

    const args = command.args.slice(0, command.args.map(isNeeded).lastIndexOf(true) + 1);
    const flags = command.flags.filter(isNeeded);
    for (const slot of [...args, ...flags]) {
      const fault = faultOf(slot, field(slot));
      if (fault) return reject(fault);
    }

    const givenFor = (slot: Slot, name?: Given["name"]): Given[] =>
      itemsOf(slot).map((item) => ({ at: slot.index, name, value: item }));
    const links: [at: number, value: unknown][] = [];
    let given = flags.flatMap((flag) => givenFor(flag, { value: undefined, start: 0, end: 0 }));
    const isOpen = !args.some((slot) => itemsOf(slot).some((item) => isMistakable(slot, item)));
    if (!isOpen) {
      if (takesSeveral(command, 0, true)) links.push([SEVERAL, given]);
      links.push([DASHES, undefined]);
      given = [];
    }
    for (let index = 0; index <= args.length; index++, given = []) {
      const slot: Slot | undefined = args[index];
      if (slot?.shape === "list") given = [...given, ...givenFor(slot)];
      if (takesSeveral(command, index, isOpen)) links.push([SEVERAL, given]);
      if (!slot || slot.shape === "list") break;
      links.push([index, field(slot)]);
    }
    const first = links.reduceRight<Link | undefined>(
      (later, [at, value]) => ({ at, value, later }),
      undefined,
    );
    return { value: first, start: 0, end: 0 };
  };
}
