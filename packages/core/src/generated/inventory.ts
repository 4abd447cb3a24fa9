// What ties code that was written ahead of time to a grammar: a numbering of all that the code may take from
// the grammar, and a fingerprint of all that it may assume.
import { type CharClass, tabulate } from "../graph/char-class.ts";
import { childrenOf, reachableFrom } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";

export interface Inventory {
  /** The nodes, and then their callbacks, regexes and other objects, each with its number. */
  readonly parts: ReadonlyMap<unknown, number>;
  readonly fingerprint: string;
}

/** A part is `compiled` or not as the host allows, so that must not bear on either. */
export function uncompiled(node: Node): Node {
  return node.kind === "compiled" ? uncompiled(node.inner) : node;
}

/** The nodes that code is written for. */
export function compiledPartOf(root: Node): Set<Node> {
  return reachableFrom(uncompiled(root), (node) => childrenOf(node).map(uncompiled));
}

/** What only errors, recovery, printing or diagrams read. Any other property of a node counts. */
const IDLE: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "label",
  "name",
  "written",
  "quiet",
  "shownAs",
  "original",
  "body",
  "loop",
  "opener",
  "spelling",
  "endsLine",
  "print",
  "complete",
  "until",
  "through",
  "nested",
  "skip",
  "fallback",
]);

/** The properties whose objects are the library's own, and so are looked into. Others are told by identity. */
const DATA: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "format",
  "table",
  "operator",
  "bases",
  "extensions",
  "slot",
  "margin",
  "reserved",
]);

export function inventoryOf(root: Node): Inventory {
  const nodes = compiledPartOf(root);
  const parts = new Map<unknown, number>();
  for (const node of nodes) parts.set(node, parts.size);
  const digest = new Digest();

  const addPart = (part: unknown): boolean => {
    const isNew = !parts.has(part);
    if (isNew) parts.set(part, parts.size);
    digest.add(parts.get(part) as number);
    return isNew;
  };
  const addFields = (object: object): void => {
    for (const key in object) {
      const value = object[key as keyof object] as unknown;
      if (value === undefined || IDLE.has(key)) continue;
      digest.addText(key);
      addValue(value, key);
    }
    digest.add(END);
  };
  const addValue = (value: unknown, key: string): void => {
    const type = typeof value;
    digest.addText(type);
    if (type === "string") digest.addText(value as string);
    else if (type === "number" || type === "boolean" || value == null)
      digest.addText(Object.is(value, -0) ? "-0" : String(value));
    else if (key === "value" || type !== "object") {
      addPart(value);
      if (key === "to") digest.add(fusionOf(value));
    } else if (Array.isArray(value) || key === "bytes") {
      for (const item of value as unknown[]) addValue(item, key);
      digest.add(END);
    } else if (DATA.has(key)) {
      addPart(value);
      addFields(value as object);
    } else if (key === "pattern") {
      if (addPart(value)) digest.addText(String(value));
    } else if (key === "chars" || key === "notBefore") {
      const chars = value as CharClass;
      if (addPart(chars)) digest.addText(`${chars.source} ${tabulate(chars).join("")}`);
    } else addPart(uncompiled(value as Node));
  };

  for (const node of nodes) {
    addFields(node);
    if (node.kind === "rule") addPart(uncompiled(node.body()));
  }
  return { parts, fingerprint: digest.toString() };
}

const END = -1;

/** The callbacks that generated code does not call, but stands in for: see `tuned/patterns.ts`. */
function fusionOf(callback: unknown): number {
  if (callback === Number) return 1;
  return callback === Object.fromEntries && !Object.isFrozen(Object.prototype) ? 2 : 0;
}

/** A hash of 64 bits. It tells grammars apart that differ by accident, which is all that is asked of it. */
class Digest {
  private high = 1;
  private low = 2;
  /** A text that has come before is added as its number. */
  private readonly texts = new Map<string, number>();

  add(value: number): void {
    const low = Math.imul(this.low ^ value, 0x2c1b3c6d);
    const high = Math.imul(this.high + low, 0x297a2d39);
    this.low = ((low ^ (low >>> 15)) + this.high) | 0;
    this.high = high ^ (high >>> 13);
  }

  addText(text: string): void {
    const known = this.texts.get(text);
    this.add(known ?? END - 1 - text.length);
    if (known !== undefined) return;
    this.texts.set(text, this.texts.size);
    for (let at = 0; at < text.length; at++) this.add(text.charCodeAt(at));
  }

  toString(): string {
    return [this.high, this.low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
  }
}
