/** One token of a lexer's output. `start` and `end` are offsets in the source, as for `slice`. */
export interface Token {
  readonly kind: string | number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Further kinds that the token answers to. */
  readonly categories?: readonly (string | number)[];
}

/** A lexer's output, the input of a token parser. */
export interface Tokens {
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly errors?: readonly { start: number; end: number; message: string }[];
}

export type Input = string | Uint8Array | Tokens;

/** The kind of input that a parser reads. */
export type Medium = "text" | "bytes" | "tokens";

/** What offsets index: the input itself, or the text that its tokens were cut from. */
export function sourceOf(input: Input): string | Uint8Array {
  return (input as Tokens).source ?? input;
}
