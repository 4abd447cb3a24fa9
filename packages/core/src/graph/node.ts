import type { WordList } from "../sets/words.ts";
import type { CharClass } from "./char-class.ts";
import type { FieldFormat } from "./field.ts";
import type { Input, Medium } from "./input.ts";
import type { Diagnostic } from "./result.ts";
import type { Recorder, Tap } from "./tap.ts";

/**
 * A grammar is a graph of these. Nodes are immutable and freely shared; only a rule can close a
 * cycle. A node says what to match, and holds nothing of how: each walk has a case for every kind.
 */
export type Node = Leaf | Composite;

export type Kind = Node["kind"];

export type NodeOf<K extends Kind> = Extract<Node, { kind: K }>;

/** The nodes that read the input themselves. */
export type Leaf =
  | LiteralNode
  | CharsNode
  | RegexNode
  | EofNode
  | SucceedNode
  | PrimitiveNode
  | TokenNode
  | FieldNode
  | HeldNode
  | SeedNode;

export type Composite =
  | SeqNode
  | DependentNode
  | AltNode
  | CutNode
  | RepeatNode
  | OperatorsNode
  | LookNode
  | CaptureNode
  | MapNode
  | LabelNode
  | SpellingNode
  | RuleNode
  | RecoverNode
  | CompiledNode
  | ReparseNode
  | WindowNode
  | CountedNode
  | TaggedNode
  | PointerNode
  | GapNode
  | UntilNode
  | AnyOrderNode
  | SlotNode
  | GrowthNode
  | BracketsNode
  | LexicalNode
  | LayoutNode
  | TapNode;

declare const made: unique symbol;

interface Base {
  /** For the type checker alone: a node comes from its kind's own function, or is a copy of one. */
  readonly [made]: true;
}

/** What the function of a kind puts into a node. */
export type DataOf<N extends Node> = Omit<N, typeof made>;

interface Wrapper extends Base {
  readonly inner: Node;
}

/** A leaf that errors list under a name, having no one spelling. */
interface Named extends Base {
  readonly label: string;
}

/** Yields `text`. */
export interface LiteralNode extends Base {
  readonly kind: "literal";
  readonly text: string;
  /** A sticky regex to match in place of `text`, where comparing code units will not do. */
  readonly pattern?: RegExp;
  /** Characters that may not follow. */
  readonly notBefore?: CharClass;
}

/** From `min` to `max` code points of a class. Yields the text. */
export interface CharsNode extends Named {
  readonly kind: "chars";
  readonly chars: CharClass;
  readonly min: number;
  readonly max: number;
}

/** Yields the text that the sticky `pattern` matches. */
export interface RegexNode extends Named {
  readonly kind: "regex";
  readonly pattern: RegExp;
  /** Present when the pattern is one class under `*` or `+`. The class is exact for ASCII only. */
  readonly loop?: { readonly chars: CharClass; readonly min: number };
}

export interface EofNode extends Named {
  readonly kind: "eof";
}

export interface SucceedNode extends Base {
  readonly kind: "succeed";
  readonly value: unknown;
  /** Whether `value` is an empty array, for which each match yields a new one. */
  readonly isFresh?: boolean;
}

/** A user's own matcher. */
export interface PrimitiveNode extends Named {
  readonly kind: "primitive";
  readonly reads: Medium;
  readonly parse: (
    input: Input,
    start: number,
    end: number,
  ) => { value: unknown; end: number } | undefined;
  readonly print?: (value: unknown) => unknown;
  readonly complete?: (typed: string) => readonly string[];
  readonly lookahead?: number;
}

/** One token, by kind or category, and by text if that is given. Yields the token. */
export interface TokenNode extends Named {
  readonly kind: "token";
  readonly tokenKind: string | number;
  readonly text?: string;
}

/** A value read straight from bytes. */
export interface FieldNode extends Named {
  readonly kind: "field";
  readonly format: FieldFormat;
}

/** Yields the value of part `pick`; or an object of the parts that have `keys`; or else a tuple. */
export interface SeqNode extends Base {
  readonly kind: "seq";
  readonly parts: readonly Node[];
  readonly pick?: number;
  /** Never `__proto__`. */
  readonly keys?: readonly (string | undefined)[];
  /** Whether its three parts are an opener, a content and a closer. */
  readonly encloses?: boolean;
}

/** Runs `inner`, then the node that `next` makes of its value. Yields both values, or the second. */
export interface DependentNode extends Wrapper {
  readonly kind: "dependent";
  readonly next: (value: unknown) => Node;
  readonly both: boolean;
}

export interface AltNode extends Base {
  readonly kind: "alt";
  readonly branches: readonly Node[];
}

export interface CutNode extends Wrapper {
  readonly kind: "cut";
}

/** Yields an array of the values of `inner`. */
export interface RepeatNode extends Wrapper {
  readonly kind: "repeat";
  readonly min: number;
  readonly max: number;
  readonly separator?: Node;
  /** Whether a separator after the last item is consumed. */
  readonly trailing?: boolean;
}

/**
 * A loop over operators, in which the sign that matches the most text wins. No ordered choice can say
 * that, as what a sign matches is known only by running it. Yields an array of `Use`s.
 */
export interface OperatorsNode extends Base {
  readonly kind: "operators";
  readonly table: readonly OperatorRow[];
  /** Whether they follow an operand, as infix and postfix operators do. */
  readonly follow: boolean;
  /**
   * The same loop over an ordered choice of the rows. It has the same parts, and begins in the same
   * ways; and where no two signs can match at one place, it has the same meaning.
   */
  readonly inner: RepeatNode;
  /** If its signs are tapped: what takes back the record of each that is not taken. */
  readonly recorder?: Recorder;
}

export interface OperatorRow {
  readonly sign: Node;
  /** What must follow the sign of an infix operator. */
  readonly operand: Node | undefined;
  /** Stands for the row in its uses. */
  readonly operator: unknown;
}

/** One operator as it stands in the input: the values of its sign and its operand, and which it is. */
export interface Use<Operator = unknown> {
  readonly op: unknown;
  readonly right: unknown;
  readonly operator: Operator;
}

/** Consumes nothing. Yields the value of `inner`, or `undefined` when negated. */
export interface LookNode extends Wrapper, Named {
  readonly kind: "look";
  readonly negated: boolean;
  /** Whether errors leave it out, as it only ends a loop that may be empty. */
  readonly isQuiet?: boolean;
}

/** Tells where `inner` matched. */
export interface CaptureNode extends Wrapper {
  readonly kind: "capture";
  /**
   * A `slice` is what it consumed, and a `span` its value with its offsets. An `extent` is a span less
   * the gaps at its ends. A `node` is the new object that a struct made, with those offsets added.
   */
  readonly as: "slice" | "span" | "extent" | "node";
}

export interface MapNode extends Wrapper {
  readonly kind: "map";
  readonly to: (value: unknown) => unknown;
  /** The inverse, for printing. It may return a `Rejection`. */
  readonly from?: (value: unknown) => unknown;
  /** Whether `to` may return a `Rejection`. If not, it need not run where its value is unused. */
  readonly fallible: boolean;
  /** The combinator that made it, if a user did not and so cannot give it a `from`. */
  readonly origin?: "operators" | "prefixes";
}

/** Names `inner` in errors. */
export interface LabelNode extends Wrapper, Named {
  readonly kind: "label";
}

/** Space or comments. Errors leave it out, and no extent begins or ends with it. */
export interface GapNode extends Wrapper {
  readonly kind: "gap";
  /** Whether a language put it there. Once it has matched, nothing that it missed is an error. */
  readonly isSkipper: boolean;
  /** Whether it is the line breaks of a `lineEnd`. */
  readonly endsLine?: boolean;
}

/** How to print `inner` where its value is dropped. */
export interface SpellingNode extends Wrapper {
  readonly kind: "spelling";
  readonly spelling: Input;
}

export interface RuleNode extends Base {
  readonly kind: "rule";
  readonly name: string;
  /** What its author wrote. Returns the same node every time. */
  readonly written: () => Node;
  /** The same, unless it is left recursive: that is made into a growth. */
  readonly body: () => Node;
  /** Whether it runs at most once for each position. */
  readonly memo: boolean;
  /** Whether contexts, traces and trees leave it out. */
  readonly quiet?: boolean;
  /** What diagrams show in place of its body. Returns the same node every time. */
  readonly shownAs?: () => Node;
  /** The rule that this is a copy of. A language with lines makes two of one, for inside and outside brackets. */
  readonly original?: RuleNode;
}

/** Just `inner`, except in the pass that recovers, after a failure. */
export interface RecoverNode extends Wrapper {
  readonly kind: "recover";
  readonly until: Node;
  readonly through: Node | undefined;
  readonly nested: readonly (readonly [open: Node, close: Node])[];
  readonly skip: Node | undefined;
  readonly rescan: boolean;
  readonly fallback: (diagnostic: Diagnostic) => unknown;
}

/** Just `inner`, with generated code for the run that tracks nothing. */
export interface CompiledNode extends Wrapper {
  readonly kind: "compiled";
  /** The compiler makes it and the interpreter runs it. No other walk looks inside. */
  readonly code: unknown;
  /** Compiles another node, for a walk that rewrites `inner`. */
  readonly recompile: (node: Node) => Node;
}

/** Matches `source`, and then `inner` against all of a text, which is all that `inner` can see. */
export interface ReparseNode extends Wrapper {
  readonly kind: "reparse";
  /** Yields the text. */
  readonly source: Node;
  /** Whether that is the text which `source` consumed, and `inner` reads it where it stands. */
  readonly inPlace: boolean;
  /** What messages call a text that is read apart. */
  readonly name: string | undefined;
}

/** Reads a length in bytes; `inner` must consume exactly that many, and sees no further. */
export interface WindowNode extends Wrapper {
  readonly kind: "window";
  readonly length: Node;
}

/** Reads a count, then `inner` that many times. Yields an array. */
export interface CountedNode extends Wrapper {
  readonly kind: "counted";
  readonly count: Node;
}

/** Just `inner`, a choice among codes. An unknown code is explained by reading it with `name`. */
export interface TaggedNode extends Wrapper {
  readonly kind: "tagged";
  /** Reads the tag, and yields the name of its code or rejects it. */
  readonly name: MapNode;
}

/** Matches `inner` at an offset of the whole input, outside any window. Consumes nothing. */
export interface PointerNode extends Wrapper {
  readonly kind: "pointer";
  /** From the end, if it is negative. */
  readonly offset: number | bigint;
}

/** Yields the input before the first place where `inner` matches, and stops there. */
export interface UntilNode extends Wrapper {
  readonly kind: "until";
}

/** Each part at most once, in any order. Yields an object of the parts that have keys. */
export interface AnyOrderNode extends Base {
  readonly kind: "anyOrder";
  readonly parts: readonly Node[];
  /** As the author wrote them: those that start with `_` are dropped. */
  readonly keys: readonly string[];
  readonly separator: Node | undefined;
  /** A loop over a choice of the parts. It has the same parts, and begins in the same ways. */
  readonly inner: RepeatNode;
}

export type SlotValue = string | number | boolean;

/** A place for context. It is known by its identity. */
export interface SlotKey {
  readonly name: string;
  readonly initial: SlotValue;
}

/** Reads `first`, then `inner` with that value in the slot. Yields both values, or the second. */
export interface SlotNode extends Wrapper {
  readonly kind: "slot";
  readonly slot: SlotKey;
  readonly first: Node;
  readonly both: boolean;
}

/** Yields what a slot holds; or matches that as text, and yields the text. */
export interface HeldNode extends Named {
  readonly kind: "held";
  readonly slot: SlotKey;
  readonly matches: boolean;
  /** Makes a token of the literal that it is matched as, if a language has rewritten it. */
  readonly asToken?: (literal: LiteralNode) => Node;
}

/** A left-recursive rule, as a loop: a base, and then extensions for as long as one fits. */
export interface GrowthNode extends Base {
  readonly kind: "growth";
  /** The number, in its cycle, of the rule that was entered. */
  readonly own: number;
  readonly bases: readonly Shoot[];
  readonly extensions: readonly Extension[];
  /** Whether an extension takes an extent that holds its seed, and so must know of the gaps in that. */
  readonly measures: boolean;
  /** Whether a callback decides by the value of a seed, which must then be built even if none is wanted. */
  readonly judges: boolean;
  /** The body of that rule, for the walks that read a grammar as it was written. */
  readonly written: Node;
}

/** One branch of a rule in a cycle. */
export interface Shoot {
  readonly node: Node;
  /** The number of that rule. */
  readonly owner: number;
}

/** A branch that begins with a rule of the cycle. Its node has a seed in that place. */
export interface Extension extends Shoot {
  readonly head: number;
  /** The parts after the seed. With none, it only makes one rule's match another's. */
  readonly rest: readonly Node[];
}

/** Stands for what a growth has read so far. Its label is the name of the rule that it replaces. */
export interface SeedNode extends Named {
  readonly kind: "seed";
}

/** Just `inner`, but a failure after the opener is one that holds that opener: see `OPENED`. */
export interface BracketsNode extends Base {
  readonly kind: "brackets";
  readonly inner: SeqNode;
  /** Whether a line break inside still ends a line. */
  readonly lines: boolean;
}

/** Just `inner`, which no language rewrites. */
export interface LexicalNode extends Wrapper {
  readonly kind: "lexical";
  /**
   * `verbatim` is no more than that. A language makes a `token` of it, which words its own errors.
   * A `name` refuses reserved words. A `language` is a whole grammar that has been rewritten.
   */
  readonly role: "verbatim" | "token" | "name" | "language";
  /** What errors call a token. */
  readonly label?: string;
  /** The length of a token's opener, if it has one that no `between` tells of. */
  readonly opener?: number;
  /** What diagrams show: a language's grammar before it was rewritten, or a token without its shortcuts. */
  readonly written?: Node;
  /** Of a name, whose `inner` is a filter on a word: what that refuses, if it is all ASCII. */
  readonly reserved?: WordList;
  /** Of a language: the slot that its blocks use. */
  readonly margin?: SlotKey;
}

/** Matches `inner` by the rules of lines and indentation. See `interpreter/kinds/layout.ts`. */
export interface LayoutNode extends Wrapper {
  readonly kind: "layout";
  readonly role: "start" | "indent" | "line" | "block" | "item" | "token" | "round";
  /** Holds the indentation of the innermost block. Absent until a language has rewritten the node. */
  readonly margin: SlotKey | undefined;
  /** Of a block: whether it is not indented. */
  readonly isFlush?: boolean;
}

/** Just `inner`, whose matches are reported on both engines. Only `pairsec/syntax` makes one, in a copy of a grammar. */
export interface TapNode extends Wrapper {
  readonly kind: "tap";
  readonly tap: Tap;
  readonly recorder: Recorder;
}
