import type { LiteralNode, Ranked, Tap } from "@pairsec/core/graph";
import { BRANCH, CLASS_BITS, GROUP, LEAF } from "../recording/tape.ts";

/** A key; or `null` for a part whose value is dropped, and which so takes no key from around it. */
export type Field = string | null | undefined;

/** What an event stands for. */
export type Mark =
  | { readonly role: "chunk" | "round" | "expression" }
  /** An `aside` is what a `lexeme` skips, and is a comment but for any space at its ends. */
  | { readonly role: "comment" | "aside" }
  | TokenMark
  | { readonly role: "node" | "rule"; readonly kind: string }
  | { readonly role: "field"; readonly field: Field }
  | { readonly role: "sign"; readonly operator: Pick<Ranked, "fixity" | "rank" | "kind"> };

export interface TokenMark {
  readonly role: "token";
  /** Without one it is a literal, and is called by its text; or by that of one of `folded`, which ignore case. */
  readonly kind: string | undefined;
  readonly folded: readonly LiteralNode[];
  /** Whether it is one of some fixed texts, under a label or not. */
  readonly isLiteral: boolean;
  readonly field: Field;
}

/** The marks of one grammar, numbered. */
export class Marks {
  /** It begins as `CHUNK`, `ROUND` and `FIRST_TOKEN_MARK` expect. */
  readonly all: Mark[] = [
    { role: "chunk" },
    { role: "round" },
    { role: "comment" },
    { role: "aside" },
  ];
  /** What the tap of each token records. */
  readonly ofTaps: Map<Tap, TokenMark> = new Map();
  private readonly numbers = new Map(
    this.all.map((mark, number) => [JSON.stringify(mark), number]),
  );

  /** The type of the events for `mark`. */
  typeOf(mark: Mark): number {
    const key = JSON.stringify(mark);
    if (!this.numbers.has(key)) this.numbers.set(key, this.all.push(mark) - 1);
    return ((this.numbers.get(key) as number) << CLASS_BITS) | classOf(mark);
  }
}

function classOf({ role }: Mark): number {
  if (role === "node" || role === "rule") return BRANCH;
  return role === "token" || role === "comment" || role === "aside" ? LEAF : GROUP;
}
