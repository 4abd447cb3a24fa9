// What the page asks its worker. Each question brings the whole program, so any worker can answer it.

import type { Completion, Diagnostic } from "pairsec";
import type { Finding, TraceStep } from "pairsec/inspect";

export const MAIN_FILE = "grammar.ts";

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

export interface Questions {
  load(program: Program): Loaded;
  parse(program: Program, input: string): Outcome;
  describe(program: Program): Description;
  complete(program: Program, input: string, cursor: number): readonly Completion[];
}

export type Answer<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly fault: Fault };
