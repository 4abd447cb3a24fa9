// Statements have the kinds and the spans that CPython's `ast` gives them.
export type Node<Kind, Fields = unknown> = { kind: Kind; start: number; end: number } & Fields;
type Maybe = Expression | undefined;

export type Name = Node<"Name", { id: string }>;
export type Attribute = Node<"Attribute", { value: Expression; attr: string }>;
export type Starred = Node<"Starred", { value: Expression }>;
export type Generator = Node<
  "comprehension",
  { isAsync: boolean; target: Expression; iter: Expression; ifs: Expression[] }
>;

/** An entry of a dictionary. One with no key is unpacked by `**`. */
export type Entry = Node<"Entry", { key?: Expression; value: Expression }>;
/** An argument with a name. One with none is unpacked by `**`. */
export type Keyword = Node<"keyword", { arg?: string; value: Expression }>;
export type Argument = Expression | Keyword;

/** One place in a list of parameters. The markers `/` and `*` have no name. */
export type Parameter = Node<
  "arg",
  { mark?: "/" | "*" | "**"; name?: string; annotation?: Maybe; default?: Maybe }
>;

export type Expression =
  | Name
  | Attribute
  | Starred
  /** A number, `None`, `True`, `False` or `...`, as it is written. */
  | Node<"Constant", { raw: string }>
  /** Strings that stand side by side, as they are written. */
  | Node<"Strings", { raw: string[] }>
  | Node<"Call", { func: Expression; args: Argument[] }>
  | Node<"Subscript", { value: Expression; slice: Expression }>
  | Node<"Slice", { lower: Maybe; upper: Maybe; step: Maybe }>
  | Node<"Tuple" | "List" | "Set", { elts: Expression[] }>
  | Node<"Dict", { entries: Entry[] }>
  | Node<"GeneratorExp" | "ListComp" | "SetComp", { elt: Expression; generators: Generator[] }>
  | Node<"DictComp", { elt: Entry; generators: Generator[] }>
  | Node<"NamedExpr", { target: Name; value: Expression }>
  | Node<"Await" | "YieldFrom", { value: Expression }>
  | Node<"Yield", { value: Maybe }>
  | Node<"UnaryOp", { op: string; operand: Expression }>
  | Node<"BinOp", { left: Expression; op: string; right: Expression }>
  /** A chain: its first operand, and then the others. */
  | Node<"And" | "Or", { operand: Expression; op: Expression[] }>
  | Node<"Compare", { operand: Expression; op: [sign: string, right: Expression][] }>
  /** `left if op else right`. */
  | Node<"IfExp", { left: Expression; op: Expression; right: Expression }>
  /** `lambda op: operand`. */
  | Node<"Lambda", { op: Parameter[]; operand: Expression }>;

export type KeywordPattern = Node<"MatchKeyword", { name: string; pattern: Pattern }>;
/** An entry of a mapping pattern, or the name that takes the rest. */
export type EntryPattern =
  Node<"MatchEntry", { key: Expression; pattern: Pattern }> | Node<"MatchRest", { name: string }>;

export type Pattern =
  | Node<"MatchValue", { value: Expression }>
  | Node<"MatchStar", { name: string }>
  /** A capture, which `_` is too; with a pattern, `pattern as name`. */
  | Node<"MatchAs", { pattern?: Pattern; name: string }>
  | Node<"MatchOr" | "MatchSequence", { patterns: Pattern[] }>
  | Node<"MatchMapping", { entries: EntryPattern[] }>
  | Node<"MatchClass", { cls: Expression; patterns: (Pattern | KeywordPattern)[] }>;

type Body = { body: Statement[] };
type Branching = Body & { orelse: Statement[] };

export type Alias = Node<"alias", { name: string; asname?: string | undefined }>;
export type WithItem = Node<"withitem", { context: Expression; target: Maybe }>;
export type Case = Node<"match_case", Body & { pattern: Pattern; guard: Maybe }>;
export type Handler = Node<
  "ExceptHandler",
  Body & { isStar?: true; type?: Expression; name?: string | undefined }
>;

/** A definition begins at its keyword, after its decorators. */
export type Definition = Body & { name: string; decorators: Expression[] } & (
    | Node<"FunctionDef" | "AsyncFunctionDef", { args: Parameter[]; returns: Maybe }>
    | Node<"ClassDef", { bases: Argument[] }>
  );

export type Statement =
  | Definition
  | Node<"Pass" | "Break" | "Continue">
  | Node<"Expr", { value: Expression }>
  | Node<"Return", { value: Maybe }>
  | Node<"Assign", { targets: Expression[]; value: Expression }>
  | Node<"AugAssign", { target: Expression; op: string; value: Expression }>
  /** Python does not store the annotation of a name that is in brackets. */
  | Node<"AnnAssign", { target: Expression; inParens?: true; annotation: Expression; value: Maybe }>
  | Node<"Delete", { targets: Expression[] }>
  | Node<"Raise", { exc?: Expression; cause?: Maybe }>
  | Node<"Assert", { test: Expression; msg: Maybe }>
  | Node<"Global" | "Nonlocal", { names: string[] }>
  | Node<"Import", { names: Alias[] }>
  | Node<"ImportFrom", { level: number; module?: string | undefined; names: Alias[] }>
  | Node<"If" | "While", Branching & { test: Expression }>
  | Node<"For" | "AsyncFor", Branching & { target: Expression; iter: Expression }>
  | Node<"With" | "AsyncWith", Body & { items: WithItem[] }>
  | Node<"Try" | "TryStar", Branching & { handlers: Handler[]; finalbody: Statement[] }>
  | Node<"Match", { subject: Expression; cases: Case[] }>;

export type Module = Node<"Module", Body>;
