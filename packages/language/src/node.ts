import {
  GrammarError,
  type Infer,
  type Parser,
  type ParserLike,
  type TextParser,
} from "@pairsec/core";
import { captureNode, parserOf, seqNode, succeedNode } from "@pairsec/core/build";
import { type Node, nodeOf } from "@pairsec/core/graph";
import { quote } from "@pairsec/core/text";

/** A part of a node: a parser whose value is dropped, or an object of parsers, which gives fields. */
type Part<P> = P | Readonly<Record<string, P>>;

type KeysOf<P> = P extends ParserLike ? never : Exclude<keyof P, `_${string}`>;
type FieldsOf<P> = P extends ParserLike ? unknown : { -readonly [K in KeysOf<P>]: Infer<P[K]> };

type Gathered<Parts, Fields = unknown> = Parts extends readonly [infer First, ...infer Rest]
  ? Gathered<Rest, Fields & FieldsOf<First>>
  : Parts extends readonly [...infer Rest, infer Last]
    ? Gathered<Rest, Fields & FieldsOf<Last>>
    : Fields;

type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** The value of a `node`. */
export type NodeValue<Kind, Parts> = Flat<
  { kind: Kind } & Gathered<Parts> & { start: number; end: number }
>;

type Clashes<Parts, Taken = "kind" | "start" | "end"> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? (KeysOf<First> & Taken) | Clashes<Rest, Taken | KeysOf<First>>
  : never;

/** No kind fits where a key is used twice, and the error names that key. */
type Unless<Clash> = [Clash] extends [never] ? unknown : { "a key of this node is taken": Clash };

/**
 * Matches `parts` in order, and yields `{ kind, ...fields, start, end }`.
 *
 * A part that is an object of parsers gives fields, but for its keys that start with `_`. Any other part
 * is dropped. The node runs from the start of its first token to the end of its last, without the space
 * or comments after it.
 *
 * @example
 * ```ts
 * const tiny = language();
 * const binding = tiny.parser(node("Let", "let", { name: tiny.name }, "=", { value: integer }));
 * binding.parseOrThrow(" let x = 1 "); // => { kind: "Let", name: "x", value: 1, start: 1, end: 10 }
 * ```
 */
export function node<const Kind extends string, const Parts extends readonly Part<TextParser>[]>(
  kind: Kind & Unless<Clashes<Parts>>,
  ...parts: Parts
): Parser<NodeValue<Kind, Parts>>;
export function node<
  const Kind extends string,
  const Parts extends readonly Part<Parser<unknown, never>>[],
>(
  kind: Kind & Unless<Clashes<Parts>>,
  ...parts: Parts
): Parser<NodeValue<Kind, Parts>, InputOfAll<Parts>>;
export function node(kind: string, ...parts: Part<ParserLike>[]): Parser<unknown, never> {
  if (typeof kind !== "string")
    throw new GrammarError('node takes its kind first: node("Name", { text: parser })');
  const nodes: Node[] = [succeedNode(kind)];
  const keys: (string | undefined)[] = ["kind"];
  for (const [key, part] of parts.flatMap(entriesOf)) {
    const isKept = !key.startsWith("_");
    if (isKept && (keys.includes(key) || key === "start" || key === "end"))
      throw new GrammarError(`node ${quote(kind)}: the key ${quote(key)} is taken; choose another`);
    nodes.push(nodeOf(part));
    keys.push(isKept ? key : undefined);
  }
  return parserOf(captureNode(seqNode(nodes, undefined, keys), "node"));
}

type ParsersIn<P> = P extends ParserLike ? P : P[keyof P];

/** The one input that all the parts read. */
type InputOfAll<Parts extends readonly unknown[]> = [ParsersIn<Parts[number]>] extends [
  { readonly "~input"?: (input: infer I) => void },
]
  ? I
  : never;

function entriesOf(part: Part<ParserLike>): [key: string, part: ParserLike][] {
  const isFields = typeof part === "object" && part && !(part instanceof RegExp || "~node" in part);
  if (Array.isArray(part))
    throw new GrammarError("node takes parsers and objects of them, not an array");
  return isFields ? Object.entries(part) : [["_", part as ParserLike]];
}
