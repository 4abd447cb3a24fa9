// What the page asks its worker. Each question brings the whole program, so any worker can answer it.

import type { Diagnostic } from "pairsec";
import type { Finding, TraceStep } from "pairsec/inspect";
import type { SyntaxNode } from "pairsec/syntax";

export const MAIN_FILE = "grammar.ts";

/** A grammar that runs for longer is stopped. */
export const TIME_LIMIT_SECONDS = 4;

export interface Program {
  /** Sources by file name. They may import each other, and pairsec. */
  readonly files: Readonly<Record<string, string>>;
  /** The export of the main file to use, if there is one of this name. */
  readonly parser: string;
}

/** Why a question has no answer. */
export interface Fault {
  readonly message: string;
  /** Where a syntax error is. */
  readonly place?: { readonly file: string; readonly offset: number };
}

export interface Loaded {
  readonly parsers: readonly string[];
  readonly parser: string;
  readonly readsBytes: boolean;
  /** The files that were run, as CommonJS. */
  readonly code: ReadonlyMap<string, string>;
}

/** A piece of a value's text, and the kind of token that it is. */
export type Span = readonly [text: string, style?: string];

/** Offsets are into the text of the input, even where it spells bytes. */
export interface Outcome {
  readonly errors: readonly Diagnostic[];
  /** Present with errors too, if the grammar recovered from them. */
  readonly value?: readonly Span[];
  readonly printed?: { readonly text: string } | { readonly refusal: string };
  readonly steps: readonly TraceStep[];
  readonly truncated: boolean;
}

export interface Description {
  readonly findings: readonly Finding[];
  readonly ebnf: string;
  readonly diagram: string;
}

/** One node of the syntax tree; or, with the role `more`, some siblings that are left out. */
export interface TreeRow {
  readonly depth: number;
  readonly role: SyntaxNode["role"] | "more";
  readonly kind: string;
  readonly field?: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly isAtCursor?: boolean;
}

export interface Questions {
  load(program: Program): Loaded;
  parse(program: Program, input: string): Outcome;
  describe(program: Program): Description;
  tree(program: Program, input: string, cursor: number): readonly TreeRow[];
}

export type Answer<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly fault: Fault };
