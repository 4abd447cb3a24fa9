import {
  alt,
  GrammarError,
  type Infer,
  not,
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

/** What `tagged` does with a code that no case has. */
export interface TaggedOptions<
  Otherwise extends Parser<unknown, Uint8Array> | undefined =
    | Parser<unknown, Uint8Array>
    | undefined,
> {
  /** Matches what follows such a code. Without it, the code is an error. */
  otherwise?: Otherwise | undefined;
}

/** The kind of a value whose code is not listed. */
const OTHER = "other";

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
 * It fails if the case does. An unknown tag fails too, unless there is an `otherwise` to match what
 * follows it: that yields `{kind: "other", tag, value}`. Printing derives the tag from `kind`.
 *
 * @example
 * ```ts
 * const shape = tagged(u8, { dot: [0, succeed(null)], line: [1, u16be] });
 * shape.parseOrThrow(Uint8Array.of(1, 0, 5)); // => { kind: "line", value: 5 }
 * const open = tagged(u8, { line: [1, u16be] }, { otherwise: u8 });
 * open.parseOrThrow(Uint8Array.of(9, 5)); // => { kind: "other", tag: 9, value: 5 }
 * ```
 */
export function tagged<
  C extends Code,
  const Cases extends Readonly<Record<string, readonly [NoInfer<C>, Parser<unknown, Uint8Array>]>>,
  Otherwise extends Parser<unknown, Uint8Array> | undefined = undefined,
>(
  tag: Parser<C, Uint8Array>,
  cases: Cases,
  options?: TaggedOptions<Otherwise>,
): Parser<
  | Tagged<Cases>
  | (Otherwise extends undefined ? never : { kind: "other"; tag: C; value: Infer<Otherwise> }),
  Uint8Array
> {
  const otherwise = options?.otherwise;
  if (otherwise && Object.hasOwn(cases, OTHER))
    throw new GrammarError('tagged: "other" is the kind that otherwise yields; rename that case');
  const entries = Object.entries(cases);
  if (!entries.every(([, entry]) => Array.isArray(entry) && entry.length === 2))
    throw new GrammarError("tagged: write each case as name: [code, parser]");
  const codes = entries.map(([name, [code]]): Entry => [name, code]);
  const kind = named("tagged", tag, codes);
  const markers = markersOf("tagged", tag, codes);
  const branches = markers?.map((marker, index) => {
    const [name, [, value]] = entries[index];
    return struct({ kind: succeed(name), _: marker, value });
  });
  let parser: Parser<unknown, Uint8Array>;
  if (!otherwise) parser = branches ? choiceOf(branches, tag, kind) : lookedUp(kind, cases);
  else if (!branches) parser = alt(lookedUp(kind, cases), other(tag, codes, kind, otherwise));
  else parser = alt(...branches, other(tag, codes, alt(...(markers ?? [])), otherwise));
  return parser as Parser<never, Uint8Array>;
}

/** The branch for the codes that are not listed. It never takes a `listed` one whose body is bad. */
function other(
  tag: Parser<Code, Uint8Array>,
  entries: readonly Entry[],
  listed: Parser<unknown, Uint8Array>,
  value: Parser<unknown, Uint8Array>,
): Parser<unknown, Uint8Array> {
  const names = new Map(entries.map(([name, code]) => [keyOf(code), name]));
  const unlisted = (code: Code): Code | Rejection => {
    const name = names.get(keyOf(code));
    return name === undefined ? code : reject(`${describeCode(code)} is the code of "${name}"`);
  };
  return struct({
    kind: succeed(OTHER),
    _: not(listed),
    tag: tag.map((code) => code, unlisted),
    value,
  });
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
