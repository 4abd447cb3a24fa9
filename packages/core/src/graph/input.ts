/** One token of a lexer's output. `start` and `end` are offsets in the source, as for `slice`. */
export interface Token {
  readonly kind: string | number;
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Further kinds that the token answers to. */
  readonly categories?: readonly (string | number)[] | undefined;
}

/** A lexer's output, the input of a token parser. */
export interface Tokens {
  readonly source: string;
  readonly tokens: readonly Token[];
  readonly errors?: readonly { start: number; end: number; message: string }[] | undefined;
}

export type Input = string | Uint8Array | Tokens;

/** The kind of input that a parser reads. */
export type Medium = "text" | "bytes" | "tokens";

/** What offsets index: the input itself, or the text that its tokens were cut from. */
export function sourceOf(input: Input): string | Uint8Array {
  return (input as Tokens).source ?? input;
}

/** The type of each kind of input, for a message. */
export const INPUT_NAMES: Readonly<Record<Medium, string>> = {
  text: "a string",
  bytes: "a Uint8Array",
  tokens: "Tokens",
};

/** By its tag, so that an array from another realm counts, and no other kind of view does. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** The kind of input that a value of any type is, if it is one through and through. */
export function mediumOfInput(value: unknown): Medium | undefined {
  if (typeof value === "string") return "text";
  if (isBytes(value)) return "bytes";
  const { source, tokens, errors = [] } = Object(value) as Tokens;
  const areSpans = (list: readonly { start: number; end: number }[]): boolean =>
    Array.isArray(list) &&
    Array.from(list).every(
      (span) => typeof span?.start === "number" && typeof span.end === "number",
    );
  return typeof source === "string" && areSpans(tokens) && areSpans(errors) ? "tokens" : undefined;
}
