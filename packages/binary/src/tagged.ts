import {
  alt,
  GrammarError,
  type Infer,
  type Parser,
  pair,
  type Rejection,
  reject,
  struct,
  succeed,
} from "@pairsec/core";
import { parserOf, rejectAt, taggedNode, withKeys } from "@pairsec/core/build";
import { isBytes, type MapNode, type Node, nodeOf } from "@pairsec/core/graph";
import { describe, listOf } from "@pairsec/core/text";
import { constant } from "./content.ts";
import { spellingsOf } from "./spellings.ts";

/** What may stand for a name. */
type Code = number | bigint | string | boolean | Uint8Array;

type Entry = readonly [name: string, code: Code];

/** The value of `tagged`: one `{kind, value}` for each case. */
export type Tagged<Cases extends Readonly<Record<string, readonly [unknown, unknown]>>> = {
  [K in keyof Cases]: { kind: `${K & (string | number)}`; value: Infer<Cases[K][1]> };
}[keyof Cases] &
  unknown;

/** Bytes are looked up by their content. */
function keyOf(code: unknown): unknown {
  return isBytes(code) ? code.join() : code;
}

function describeCode(code: unknown): string {
  return isBytes(code) && code.length <= 16 ? `[${code.join(", ")}]` : describe(code);
}

function named(
  combinator: string,
  parser: Parser<Code, Uint8Array>,
  entries: readonly Entry[],
): Parser<string, Uint8Array> {
  const names = new Map<unknown, string>();
  for (const [name, code] of entries) {
    const twin = names.get(keyOf(code));
    if (twin !== undefined)
      throw new GrammarError(
        `${combinator}: "${twin}" and "${name}" have one code; give each its own`,
      );
    names.set(keyOf(code), name);
  }
  if (!names.size) throw new GrammarError(`${combinator} needs at least one name`);
  const codes = new Map(entries);
  const knownCodes = listOf(entries.map(([name, code]) => labelOf(name, code)));
  const knownNames = listOf(entries.map(([name]) => describe(name)));
  return parser.tryMap(
    (code) =>
      names.get(keyOf(code)) ?? reject(`expected ${knownCodes}, found ${describeCode(code)}`),
    (name) => codes.get(name) ?? reject(`expected ${knownNames}, found ${describe(name)}`),
  );
}

function labelOf(name: string, code: Code): string {
  return `${name} (${describeCode(code)})`;
}

/**
 * Matches `parser`, and yields the name that `codes` gives its value. It fails at any other value.
 *
 * @example
 * ```ts
 * enumOf(u8, { off: 0, on: 1 }).parseOrThrow(Uint8Array.of(1)); // => "on"
 * ```
 */
export function enumOf<C extends Code, const Codes extends Readonly<Record<string, NoInfer<C>>>>(
  parser: Parser<C, Uint8Array>,
  codes: Codes,
): Parser<`${keyof Codes & (string | number)}`, Uint8Array> {
  const entries = Object.entries(codes);
  const name = named("enumOf", parser, entries);
  const branches = markersOf("enumOf", parser, entries)?.map((marker, index) =>
    marker.as(entries[index][0]),
  );
  return (branches ? choiceOf(branches, parser, name) : name) as Parser<never, Uint8Array>;
}

/**
 * Reads a tag, then matches the case that has it as its code, and yields `{kind: name, value}`.
 *
 * It fails at an unknown tag, or if the case does. Printing derives the tag from `kind`.
 *
 * @example
 * ```ts
 * const shape = tagged(u8, { dot: [0, succeed(null)], line: [1, u16be] });
 * shape.parseOrThrow(Uint8Array.of(1, 0, 5)); // => { kind: "line", value: 5 }
 * ```
 */
export function tagged<
  C extends Code,
  const Cases extends Readonly<Record<string, readonly [NoInfer<C>, Parser<unknown, Uint8Array>]>>,
>(tag: Parser<C, Uint8Array>, cases: Cases): Parser<Tagged<Cases>, Uint8Array> {
  const entries = Object.entries(cases);
  if (!entries.every(([, entry]) => Array.isArray(entry) && entry.length === 2))
    throw new GrammarError("tagged: write each case as name: [code, parser]");
  const codes = entries.map(([name, [code]]): Entry => [name, code]);
  const kind = named("tagged", tag, codes);
  const branches = markersOf("tagged", tag, codes)?.map((marker, index) => {
    const [name, [, value]] = entries[index];
    return struct({ kind: succeed(name), _: marker, value });
  });
  const parser = branches ? choiceOf(branches, tag, kind) : lookedUp(kind, cases);
  return parser as Parser<never, Uint8Array>;
}

/**
 * A parser for each code, if its spellings can be listed. The names are then a plain choice, which
 * the first bytes decide, and which every analysis can see into.
 */
function markersOf(
  combinator: string,
  tag: Parser<Code, Uint8Array>,
  entries: readonly Entry[],
): Parser<undefined, Uint8Array>[] | undefined {
  const markers = entries.flatMap(([name, code]) => {
    const spellings = spellingsOf(nodeOf(tag), code);
    if (spellings?.length === 0)
      throw new GrammarError(
        `${combinator}: the code of "${name}", ${describeCode(code)}, does not fit its field`,
      );
    const ways = spellings?.map((way) => constant(labelOf(name, code), Uint8Array.from(way))) ?? [];
    return ways.length > 1 ? alt(...ways) : ways;
  });
  return markers.length === entries.length ? markers : undefined;
}

/**
 * The choice among branches that begin with markers. Those that fail show only the first byte of
 * what was found, so where that says little, an unknown code is explained by `name`, which reads it.
 */
function choiceOf(
  branches: readonly Parser<unknown, Uint8Array>[],
  tag: Parser<Code, Uint8Array>,
  name: Parser<string, Uint8Array>,
): Parser<unknown, Uint8Array> {
  const choice = alt(...branches);
  if (readsAsItIsDumped(nodeOf(tag))) return choice;
  return parserOf(taggedNode(nodeOf(choice), nodeOf(name) as MapNode));
}

/** Whether a hex dump shows the tag plainly: one byte, or a fixed number of letters or bytes. */
function readsAsItIsDumped(tag: Node): boolean {
  if (tag.kind === "label" || tag.kind === "compiled") return readsAsItIsDumped(tag.inner);
  if (tag.kind === "window") return tag.length.kind === "succeed";
  return tag.kind === "field" && "size" in tag.format && tag.format.size === 1;
}

interface Case {
  kind: string;
  value: unknown;
}

function lookedUp(
  kind: Parser<string, Uint8Array>,
  cases: Readonly<Record<string, readonly [Code, Parser<unknown, Uint8Array>]>>,
): Parser<Case, Uint8Array> {
  const kinds = listOf(Object.keys(cases).map(describe));
  const split = (given: Case): [string, unknown] | Rejection => {
    if (typeof given !== "object" || given === null)
      return reject(`expected an object, found ${describe(given)}`);
    if (typeof given.kind === "string" && Object.hasOwn(cases, given.kind))
      return [given.kind, given.value];
    return rejectAt("kind", `expected ${kinds}, found ${describe(given.kind)}`);
  };
  return pair(kind, (name) => cases[name][1]).map(
    ([kind, value]): Case => ({ kind, value }),
    withKeys(split, ["kind", "value"]),
  );
}
