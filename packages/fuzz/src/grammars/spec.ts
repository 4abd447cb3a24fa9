import type { Parser } from "pairsec";

/**
 * A grammar as the reference evaluator sees it. It shares nothing with the library's graph: the same
 * description is evaluated directly, and built with the public combinators.
 *
 * Every input is modelled as a string, in which a character stands for a code unit, a byte or a token.
 */
export interface Grammar {
  readonly medium: Medium;
  readonly root: Spec;
  readonly rules: readonly { readonly body: Spec; readonly memo: boolean }[];
  /** Whether it is from `randomProgram`, so that a sample can be brought to an end. */
  readonly isProgram?: boolean;
}

export type Medium = "text" | "bytes" | "tokens";

export type AnyParser = Parser<unknown, unknown>;

export interface Leaf {
  readonly kind: "leaf";
  /** How a user would write it. */
  readonly code: string;
  readonly parser: Parser<unknown, never>;
  /** What errors say it expects; nothing for skippable space. */
  readonly name?: string;
  /** Some inputs that it is likely to match. */
  readonly samples: readonly string[];
  /** Of a literal: its text, and how to make the same leaf as a language's keyword. */
  readonly literal?: { readonly text: string; readonly asKeyword: (ignoreCase: boolean) => Leaf };
  /** Its match, or the position at which it fails. */
  readonly match: (input: string, pos: number, end: number) => Match | number;
}

export interface Match {
  readonly end: number;
  readonly value: unknown;
}

export const FIXITIES = ["prefix", "postfix", "infixLeft", "infixRight", "infixNone"] as const;

export type Fixity = (typeof FIXITIES)[number];

/** Every composite keeps its children in `of`, so that walks which ignore its meaning can be generic. */
export type Spec = Leaf | (Shape & { readonly of: readonly Spec[] });

export type Shape =
  | { readonly kind: "seq" | "struct" | "between" | "alt" | "optional" | "cut" | "peek" | "not" }
  | { readonly kind: "recognize" | "spanned" | "lexeme" | "compile" }
  /** An `optional` whose fallback is an empty array. */
  | { readonly kind: "orEmpty" }
  /** The parser, `until`, and then what to skip, or a pair of brackets, or neither. */
  | { readonly kind: "recover"; readonly rescan: boolean; readonly isThrough?: boolean }
  /** The second child reads the text that the first consumed. */
  | { readonly kind: "reparse"; readonly inPlace: boolean }
  /** A `chain` whose callback makes an object, and holds it in the callback of a `map`. */
  | { readonly kind: "headed" }
  | { readonly kind: "box" | "number" | "entries" | "as" }
  | { readonly kind: "many"; readonly min: number; readonly max: number }
  | {
      readonly kind: "sepBy";
      readonly min: number;
      readonly max: number;
      readonly trailing: "forbid" | "allow" | "require";
    }
  /** The first child's value picks one of the others, by `digest`. */
  | { readonly kind: "pair" | "chain" }
  /** Rejects the values whose `digest` is `tag` modulo 3. */
  | { readonly kind: "filter"; readonly tag: number }
  | { readonly kind: "label"; readonly tag: number }
  | { readonly kind: "rule"; readonly index: number }
  /** The atom, then one operator for each level. */
  | {
      readonly kind: "operators";
      readonly fixities: readonly Fixity[];
      /** If just `true`, every other operator has one. */
      readonly hasKinds?: boolean | "all";
    }
  /** Only the reference makes these, to mark the parts of an expression. */
  | { readonly kind: "piece"; readonly level: number | undefined; readonly hasExtent?: boolean }
  /** And these, for a run of operators: the operand, then the signs, of which some take it. */
  | { readonly kind: "signs"; readonly isInfix: readonly boolean[]; readonly min: number }
  /** A length or count, then the item. */
  | { readonly kind: "lengthPrefixed" | "counted" }
  | { readonly kind: "at"; readonly offset: number }
  /** An offset, then what is read there. */
  | { readonly kind: "pointed" }
  | { readonly kind: "align"; readonly multiple: number }
  /** A window of a fixed size, which a continuation makes if it `isLate`. */
  | { readonly kind: "within"; readonly size: number; readonly isLate: boolean }
  | { readonly kind: "takeUntil" | "node" | "verbatim" | "lineEnd" }
  /** The item, and what ends the loop. */
  | { readonly kind: "manyUntil"; readonly min: number; readonly max: number }
  /** The parts, and then the separator if it has one. */
  | { readonly kind: "anyOrder"; readonly isSeparated: boolean }
  /** `bind` has two children, and `with` one, for which it puts "a" in the slot. */
  | { readonly kind: "bind" | "with" | "slotValue" | "slotMatch"; readonly slot: number }
  /** Rules that begin with each other, of which the first is entered. Each child is in one branch. */
  | { readonly kind: "cycle"; readonly branches: readonly Branch[] }
  | { readonly kind: "brackets"; readonly lines: boolean }
  | { readonly kind: "block"; readonly indent: boolean }
  /** `dialect` is an index in `DIALECTS`. */
  | { readonly kind: "language"; readonly dialect: number; readonly lines: boolean }
  | { readonly kind: "name"; readonly dialect: number };

/** A branch of the rule `owner`. With a `head`, it is that rule and then its child, unless it `isUnit`. */
export interface Branch {
  readonly owner: number;
  readonly head?: number;
  readonly isUnit?: boolean;
  readonly isNode?: boolean;
}

/** What a `bind` puts in its slot for a value. */
export function slotValueOf(value: unknown): string {
  return typeof value === "string" ? value : `${digest(value) % 2}`;
}

export function mentions(spec: Spec, kind: Spec["kind"]): boolean {
  return spec.kind === kind || (spec.kind !== "leaf" && spec.of.some((of) => mentions(of, kind)));
}

export function uses({ root, rules }: Grammar, kind: Spec["kind"]): boolean {
  return mentions(root, kind) || rules.some(({ body }) => mentions(body, kind));
}

export function hasPointers(grammar: Grammar): boolean {
  return uses(grammar, "at") || uses(grammar, "pointed");
}

/** The key of part `index` of a struct. */
export function structKey(index: number): string {
  return index === 1 ? "_dropped" : `key${index}`;
}

/** A small number that depends on all of a value, for callbacks to decide by. */
export function digest(value: unknown): number {
  let sum = 0;
  for (const char of show(value)) sum = (sum * 31 + char.charCodeAt(0)) % 1009;
  return sum;
}

/** A value as text, telling apart all that a parser can yield. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null)
    return Object.is(value, -0) ? "-0" : String(value);
  if (value instanceof Uint8Array) return `<${value.join()}>`;
  if (Array.isArray(value)) return `[${Array.from(value, show).join()}]`;
  return `{${Object.entries(value)
    .map(([key, field]) => `${key}:${show(field)}`)
    .join()}}`;
}

/** A grammar written out, for a person to turn into a test. */
export function describe({ root, rules }: Grammar): string {
  const write = (spec: Spec): string => {
    if (spec.kind === "leaf") return spec.code;
    if (spec.kind === "rule") return `r${spec.index}`;
    const { kind, of, ...options } = spec;
    return `${kind}(${[...of.map(write), ...(Object.keys(options).length ? [show(options)] : [])].join(", ")})`;
  };
  const lines = rules.map(
    ({ body, memo }, index) => `r${index}${memo ? " (memo)" : ""} = ${write(body)}`,
  );
  return [...lines, write(root)].join("\n");
}
