import type { ParseOptions, TextParser } from "@pairsec/core";
import { type Edit, ordered } from "./edits.ts";
import { grammarOf, textNodeOf } from "./grammar/grammar.ts";
import { type Job, jobOf } from "./mending/job.ts";
import { errorsOf, type Mended, mend, mendAfter, type Repaired } from "./mending/mend.ts";
import { BranchNode, type SyntaxNode } from "./view/node.ts";
import { openRoot } from "./view/root.ts";

/**
 * All of a text as a tree, with its errors. It never changes.
 *
 * @example
 * ```ts
 * const before: SyntaxTree = parseTree(sepBy(integer, ","), "1,2");
 * const after = before.edit([{ start: 3, end: 3, text: ",3" }]);
 * after.at(4).text; // => "3"
 * before.text; // => "1,2"
 * ```
 */
export interface SyntaxTree {
  readonly text: string;
  /** A branch of the kind `"root"`, over all the text. */
  readonly root: SyntaxNode;
  /** Those that `repair` gives. */
  readonly errors: readonly Repaired[];
  /** The leaf that holds the unit at `offset`. At the end of the text it is the last one; in an empty text, the root. */
  at(offset: number): SyntaxNode;
  /**
   * The tree of the text after `edits`, whose offsets are those of this one. They may not overlap, and those at one
   * offset apply in their order. Only what they could have changed is read again.
   */
  edit(edits: readonly Edit[]): SyntaxTree;
}

/**
 * Reads any text into a tree whose leaves spell it. Where it has errors, the tree is that of the repaired text.
 *
 * @example
 * ```ts
 * const tree = parseTree(between("[", sepBy(integer, ","), "]"), "[1,2");
 * tree.root.children.map(({ role }) => role); // => ["token", "token", "token", "token", "missing"]
 * tree.errors[0].fix; // => [{ start: 4, end: 4, text: "]" }]
 * ```
 */
export function parseTree(parser: TextParser, text: string, options?: ParseOptions): SyntaxTree {
  return parseTreeInChunks(parser, text, options, undefined);
}

/** The same, in chunks of about `grain` units. No result depends on that, so tests make it small. */
export function parseTreeInChunks(
  parser: TextParser,
  text: string,
  options: ParseOptions | undefined,
  grain: number | undefined,
): SyntaxTree {
  const job = jobOf(grammarOf(textNodeOf(parser, text, "parseTree")), options, grain);
  return new Tree(job, mend(job, text));
}

export class Tree implements SyntaxTree {
  readonly text: string;
  readonly errors: readonly Repaired[];
  readonly #job: Job;
  readonly #mended: Mended;
  #root: BranchNode | undefined;

  constructor(job: Job, mended: Mended) {
    this.text = mended.text.slice(0, mended.text.length);
    this.errors = errorsOf(mended);
    this.#job = job;
    this.#mended = mended;
  }

  /** What a tree was made from. */
  static partsOf(tree: SyntaxTree): { job: Job; mended: Mended } {
    return { job: (tree as Tree).#job, mended: (tree as Tree).#mended };
  }

  get root(): SyntaxNode {
    if (!this.#root) {
      const { part, texts } = openRoot(this.#job, this.#mended);
      this.#root = new BranchNode(part, { start: 0, end: this.text.length }, undefined, texts);
    }
    return this.#root;
  }

  at(offset: number): SyntaxNode {
    const { length } = this.text;
    if (!(Number.isInteger(offset) && offset >= 0 && offset <= length))
      throw new RangeError(`the offset ${offset} is not within the text, from 0 to ${length}`);
    let node = this.root;
    while (length && node instanceof BranchNode) node = node.childAt(Math.min(offset, length - 1));
    return node;
  }

  edit(edits: readonly Edit[]): SyntaxTree {
    return new Tree(
      this.#job,
      mendAfter(this.#job, this.#mended, ordered(edits, this.text.length)),
    );
  }
}
