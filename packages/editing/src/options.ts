import type { Edit, SyntaxTree } from "@pairsec/syntax";

/**
 * What a token is, for a theme to colour. All but `bracket` and `punctuation` are token types of the Language Server Protocol.
 *
 * @example
 * ```ts
 * const styles: Record<string, TokenClass> = { NamedType: "type", "Field.name": "property" };
 * ```
 */
export type TokenClass =
  | "keyword"
  | "variable"
  | "string"
  | "number"
  | "comment"
  | "operator"
  | "bracket"
  | "punctuation"
  | "type"
  | "class"
  | "function"
  | "property"
  | "parameter"
  | "enumMember"
  | "namespace"
  | "label"
  | "macro"
  | "regexp";

export const TOKEN_CLASSES: readonly TokenClass[] = [
  "keyword",
  "variable",
  "string",
  "number",
  "comment",
  "operator",
  "bracket",
  "punctuation",
  "type",
  "class",
  "function",
  "property",
  "parameter",
  "enumMember",
  "namespace",
  "label",
  "macro",
  "regexp",
];

/**
 * An error of the language's own, such as a name that is not defined.
 *
 * @example
 * ```ts
 * const problem: Problem = { start: 0, end: 3, message: "never used", severity: "warning" };
 * ```
 */
export interface Problem {
  readonly start: number;
  readonly end: number;
  readonly message: string;
  /** By default `"error"`. */
  readonly severity?: "error" | "warning" | "info" | "hint" | undefined;
  /** Other places that bear on it. */
  readonly related?: readonly { start: number; end: number; message: string }[] | undefined;
  /** The edits of a quick fix. */
  readonly fix?: readonly Edit[] | undefined;
}

/**
 * A completion of the language's own.
 *
 * @example
 * ```ts
 * const suggestion: Suggestion = { text: "sqrt", label: "square root" };
 * ```
 */
export interface Suggestion {
  readonly text: string;
  /** What it replaces. By default that is the word at the cursor, and it is left out unless it begins as that does. */
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  /** Shown beside it. */
  readonly label?: string | undefined;
}

/**
 * What a grammar cannot tell an editor.
 *
 * @example
 * ```ts
 * const options: EditorOptions = {
 *   styles: { "Assign.target": "property" },
 *   symbols: ["Assign"],
 *   validate: ({ text }) => (text.trim() ? [] : [{ start: 0, end: 0, message: "nothing to do" }]),
 *   suggest: () => ["pi", "tau"],
 * };
 * ```
 */
export interface EditorOptions {
  /** A class for each kind, or `Kind.field`, of a syntax tree. It goes to every token there that no nearer one reaches. */
  styles?: Readonly<Record<string, TokenClass>> | undefined;
  /** The kinds of branch that make the outline, which only a language server shows. */
  symbols?: readonly string[] | undefined;
  /** Gives the language's own errors. It is also given trees that have syntax errors. */
  validate?: ((tree: SyntaxTree) => readonly Problem[]) | undefined;
  /** Gives completions to add to the grammar's. A string stands for a suggestion with that text. */
  suggest?: ((tree: SyntaxTree, offset: number) => readonly (string | Suggestion)[]) | undefined;
  /** As for `parseTree`. */
  maxDepth?: number | undefined;
  maxErrors?: number | undefined;
}

/** Throws at once for options that would otherwise go wrong at some later keystroke. */
export function checkOptions(options: EditorOptions, caller: string): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`${caller}: ${reason}`);
  };
  for (const [kind, style] of Object.entries(options.styles ?? {}))
    if (!TOKEN_CLASSES.includes(style))
      refuse(`the style of ${kind} is "${style}"; use one of ${TOKEN_CLASSES.join(", ")}`);
  if (!Array.isArray(options.symbols ?? [])) refuse("symbols must be an array of kinds");
  for (const name of ["validate", "suggest"] as const)
    if (options[name] !== undefined && typeof options[name] !== "function")
      refuse(`${name} must be a function`);
}
