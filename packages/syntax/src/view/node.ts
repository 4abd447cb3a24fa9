// The nodes that users see. They are made as they are asked for, and each only once.
import { firstWhere } from "@pairsec/core/layers";
import type { Range } from "../edits.ts";
import type { Text } from "../text.ts";
import { type Leaf, leavesBetween, leavesOf, type Texts } from "./leaves.ts";
import { partsIn } from "./opened.ts";
import type { Part } from "./parts.ts";

/**
 * A branch or a leaf of a `SyntaxTree`.
 *
 * @example
 * ```ts
 * const { children } = parseTree(sepBy(lexeme(integer), ","), "1 ,2").root;
 * children.map(({ role, kind }: SyntaxNode) => `${role} ${kind}`); // => ["token integer", "space space", "token ,", "token integer"]
 * ```
 */
export interface SyntaxNode {
  /** Text that a fix deletes is `skipped`. A token that a fix inserts is `missing`, and empty. */
  readonly role: "branch" | "token" | "space" | "comment" | "skipped" | "missing";
  /** A node's kind, a rule's name, a label, or a literal's text. Space, comments and skipped text go by their role. */
  readonly kind: string;
  /** Its key in a node or a struct, if its value is a part of that key's. */
  readonly field?: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The root has none. */
  readonly parent?: SyntaxNode | undefined;
  /** They spell its text. A leaf has none. */
  readonly children: readonly SyntaxNode[];
}

const NO_CHILDREN: readonly SyntaxNode[] = /* @__PURE__ */ Object.freeze([]);

class LeafNode implements SyntaxNode {
  readonly role: SyntaxNode["role"];
  readonly kind: string;
  readonly field: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly #parent: SyntaxNode | undefined;
  readonly #text: Text;

  constructor(
    { role, kind, start, end }: Leaf,
    field: Part["field"],
    parent: SyntaxNode | undefined,
    text: Text,
  ) {
    this.role = role;
    this.kind = kind;
    this.field = field ?? undefined;
    this.start = start;
    this.end = end;
    this.#parent = parent;
    this.#text = text;
  }

  get text(): string {
    return this.#text.slice(this.start, this.end);
  }

  get parent(): SyntaxNode | undefined {
    return this.#parent;
  }

  get children(): readonly SyntaxNode[] {
    return NO_CHILDREN;
  }
}

export class BranchNode extends LeafNode {
  readonly #part: Part;
  readonly #texts: Texts;
  /** For each part that has been looked at, its nodes and those just before it; and under the branch's own, the last. */
  #made: Map<Part, [before: SyntaxNode[] | undefined, own: SyntaxNode[] | undefined]> | undefined;
  #children: readonly SyntaxNode[] | undefined;

  constructor(part: Part, { start, end }: Range, parent: SyntaxNode | undefined, texts: Texts) {
    super({ role: "branch", kind: part.kind, start, end }, part.field, parent, texts.text);
    this.#part = part;
    this.#texts = texts;
    this.#adopt(part.parts);
  }

  override get children(): readonly SyntaxNode[] {
    if (this.#children) return this.#children;
    const parts: Part[] = [];
    const waiting = this.#part.parts.reverse();
    for (let part = waiting.pop(); part; part = waiting.pop()) {
      if (part.role !== "chunk") parts.push(part);
      else for (const inner of this.#adopt(partsIn(part)).reverse()) waiting.push(inner);
    }
    this.#part.parts = parts;
    const children: SyntaxNode[] = [];
    for (let index = 0; index <= parts.length; index++) {
      const [before, own] = this.#made?.get(parts[index] ?? this.#part) ?? [];
      for (const node of before ?? this.#before(index)) children.push(node);
      if (index < parts.length)
        for (const node of own ?? this.#nodesOf(parts[index])) children.push(node);
    }
    this.#made = undefined;
    this.#children = children;
    return children;
  }

  /** The child that holds the unit at `offset`. Of a long list, it unpacks only the chunks that are near. */
  childAt(offset: number): SyntaxNode {
    const holder = (nodes: readonly SyntaxNode[]): SyntaxNode =>
      nodes[firstWhere(nodes.length, (index) => nodes[index].end > offset)];
    if (this.#children) return holder(this.#children);
    for (;;) {
      const { parts } = this.#part;
      const next = firstWhere(parts.length, (index) => this.#rangeOf(parts[index]).start > offset);
      const closed = [next - 1, next].find((index) => parts[index]?.role === "chunk");
      if (closed !== undefined) {
        this.#part.parts = parts
          .slice(0, closed)
          .concat(this.#adopt(partsIn(parts[closed])), parts.slice(closed + 1));
        continue;
      }
      const isInside = next > 0 && offset < this.#rangeOf(parts[next - 1]).end;
      const key = isInside ? parts[next - 1] : (parts[next] ?? this.#part);
      this.#made ??= new Map();
      const made = this.#made.get(key) ?? [undefined, undefined];
      this.#made.set(key, made);
      made[+isInside] ??= isInside ? this.#nodesOf(key) : this.#before(next);
      return holder(made[+isInside] as SyntaxNode[]);
    }
  }

  /** An empty branch stands after any gap, which may be past the last token of its parent. It is moved inside. */
  #adopt(parts: Part[]): Part[] {
    for (const part of parts)
      if (part.start === part.end) part.start = part.end = within(this.#part, part.start);
    return parts;
  }

  /** Where a part stands in the original. */
  #rangeOf({ start, end }: Range): Range {
    const { fixes } = this.#texts;
    const from = within(this, fixes.startOf(start));
    return { start: from, end: end > start ? fixes.endOf(end) : from };
  }

  #nodesOf(part: Part): SyntaxNode[] {
    const texts = this.#texts;
    if (part.role === "branch") return [new BranchNode(part, this.#rangeOf(part), this, texts)];
    return leavesOf(texts, part as Leaf).map(
      (leaf) =>
        new LeafNode(leaf, leaf.role === "skipped" ? undefined : part.field, this, texts.text),
    );
  }

  /** The leaves before part number `index`, or after the last. */
  #before(index: number): SyntaxNode[] {
    const own = this.#part;
    const [last, next] = [own.parts[index - 1], own.parts[index]];
    const gap = { start: last?.end ?? own.start, end: next?.start ?? own.end };
    const range = {
      start: last ? this.#rangeOf(last).end : this.start,
      end: next ? this.#rangeOf(next).start : this.end,
    };
    if (gap.start === gap.end && range.start === range.end) return [];
    return leavesBetween(this.#texts, gap, range).map(
      (leaf) => new LeafNode(leaf, undefined, this, this.#texts.text),
    );
  }
}

function within({ start, end }: Range, offset: number): number {
  return Math.min(Math.max(offset, start), end);
}
