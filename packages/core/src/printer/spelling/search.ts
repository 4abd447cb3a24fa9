import { MOST_RULES } from "../../graph/children.ts";
import { isBigField } from "../../graph/field.ts";
import type { CountError } from "../../graph/grammar-error.ts";
import { mediumIn } from "../../graph/medium.ts";
import type {
  DependentNode,
  FieldNode,
  Node,
  RuleNode,
  SlotNode,
  WindowNode,
} from "../../graph/node.ts";
import { isSlotValue } from "../../interpreter/kinds/slot.ts";
import { samplesOf } from "../../regex/samples.ts";
import type { Slots } from "../../run/run.ts";
import { valueIn, withValue } from "../../run/slots.ts";
import {
  followedBy,
  inSequence,
  MANY,
  membersOf,
  repeated,
  type Spellings,
  shortestOf,
} from "../../sets/spellings.ts";
import { matchAlone, needsContext } from "../context.ts";
import { encodeField } from "../fields.ts";
import { oneWay } from "../one-way.ts";

/** Each round lets spellings pass through one more backward reference among the rules. */
const MOST_ROUNDS = 64;
/** How deep the search follows rules. A function that makes rules describes an endless graph. */
const MOST_OPEN = 200;

/** Finds the shortest input that a node matches. */
export class Search {
  /** Why some part had no spelling, if the grammar is at fault. */
  obstacle: string | undefined;
  /** Whether some part was spelt as the end of the input. */
  metEnd: boolean = false;
  /** Whether some skippable space was spelt as nothing. */
  closedGap: boolean = false;
  /** Whether some padding was spelt, with no knowledge of where it will stand. */
  guessedPadding: boolean = false;

  private isBytes: boolean;
  private readonly avoidsEnd: boolean;
  private slots: Slots;
  /** This round's answers for each node, by how many spellings were asked for. */
  private answers = new Map<Node, Spellings[]>();
  /** The best answers so far for each rule, which stand in for it where it refers to itself. */
  private readonly estimates = new Map<RuleNode, Spellings>();
  private readonly open = new Set<RuleNode>();
  private isRecursive = false;
  private hasImproved = false;

  constructor(isBytes: boolean, avoidsEnd: boolean, slots: Slots) {
    this.slots = slots;
    this.isBytes = isBytes;
    this.avoidsEnd = avoidsEnd;
  }

  /** The best spelling. It matches alone if any does; if none does, it is the shortest in shape. */
  shortest(node: Node): string | Uint8Array | undefined {
    let best: string | undefined;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.answers = new Map();
      this.hasImproved = false;
      best = this.passing(node, 1, (most) => this.of(node, most))[0] ?? this.of(node, 1)[0];
      if (!this.isRecursive || !this.hasImproved) break;
    }
    return best === undefined ? best : this.inputOf(best);
  }

  private inputOf(spelling: string): string | Uint8Array {
    return this.isBytes ? Uint8Array.from(spelling, (char) => char.charCodeAt(0)) : spelling;
  }

  private of(node: Node, most: number): Spellings {
    if (node.kind === "rule" && this.open.has(node)) {
      this.isRecursive = true;
      return this.estimates.get(node) ?? [];
    }
    const answers = this.answers.get(node) ?? [];
    this.answers.set(node, answers);
    answers[most] ??= this.spell(node, most);
    return answers[most];
  }

  private spell(node: Node, most: number): Spellings {
    switch (node.kind) {
      case "literal":
        return [node.text];
      case "chars":
        return repeated(node.min || most > 1 ? membersOf(node.chars.test, most) : [], node, most);
      case "regex":
        return this.passing(node, most, (count) => samplesOf(node.pattern, count));
      case "eof":
        this.metEnd = true;
        return this.avoidsEnd ? [] : [""];
      case "succeed":
      case "until":
      case "seed":
      case "look":
      case "pointer":
        return [""];
      case "primitive":
      case "token":
        this.obstacle ??= oneWay(node, true);
        return [];
      case "field":
        this.guessedPadding ||= node.format.type === "align";
        return fieldSpellings(node, most);
      case "seq":
        return inSequence(
          node.parts.map((part) => this.of(part, most)),
          most,
        );
      case "alt":
        return shortestOf(
          node.branches.flatMap((branch) => this.of(branch, most)),
          most,
        );
      case "repeat": {
        if (node.min === 0 && most === 1) return [""];
        const separator = node.separator && this.of(node.separator, most);
        return repeated(this.of(node.inner, most), node, most, separator);
      }
      case "map":
        if (!node.fallible) return this.of(node.inner, most);
        return this.passing(node, most, (count) => this.of(node.inner, count));
      case "held":
        return [node.matches ? String(valueIn(this.slots, node.slot)) : ""];
      case "slot":
        return this.after(node, node.first, most, (value) => this.within(node, value));
      case "anyOrder": {
        const parts = node.parts.map((part) => this.of(part, 1)).filter(([text]) => text !== "");
        const between = node.separator ? this.of(node.separator, 1) : [""];
        return inSequence(parts.flatMap((part) => [between, part]).slice(1), 1);
      }
      case "growth":
        return this.of(node.written, most);
      case "spelling":
        return [
          typeof node.spelling === "string" ? node.spelling : textOf(node.spelling as Uint8Array),
        ];
      case "rule":
        return this.ofRule(node, most);
      case "dependent":
        return this.after(node, node.inner, most, (value) => this.ofContinuation(node, value));
      case "reparse":
        return this.passing(node, most, (count) =>
          shortestOf([...this.of(node.inner, count), ...this.of(node.source, count)], count),
        );
      case "window":
        return this.after(node, node.length, most, (size) => this.ofContent(node, Number(size)));
      case "counted":
        return this.after(node, node.count, most, (size) => {
          const count = Number(size);
          return isModest(count)
            ? repeated(this.of(node.inner, 1), { min: count, max: count }, 1)
            : [];
        });
      case "gap": {
        // A language's tokens might run together without it.
        if (node.isSkipper && matchAlone(node, " ", false)) return [" "];
        const spellings = this.of(node.inner, most);
        this.closedGap ||= spellings[0] === "";
        return spellings;
      }
      case "operators":
      case "cut":
      case "capture":
      case "recover":
      case "compiled":
      case "label":
      case "brackets":
      case "lexical":
      case "layout":
      case "tap":
      case "tagged":
        return this.of(node.inner, most);
    }
  }

  /** Those of the `candidates` that `node` does match. If none, it asks for many more. */
  private passing(node: Node, most: number, candidates: (most: number) => Spellings): Spellings {
    const matches = (spelling: string): boolean =>
      !!matchAlone(node, this.inputOf(spelling), false, undefined, this.slots);
    const first = candidates(most);
    let passed = first.filter(matches);
    if (!passed.length && most < MANY) passed = candidates(MANY).filter(matches).slice(0, most);
    return passed.length || !needsContext(node) ? passed : first;
  }

  /** The spellings of a node in which the value of `head` decides what follows. */
  private after(
    node: Node,
    head: Node,
    most: number,
    rest: (value: unknown) => Spellings,
  ): Spellings {
    const tailsOf = (spelling: string): Spellings => {
      const match = matchAlone(head, this.inputOf(spelling), true, undefined, this.slots);
      return match ? rest(match.value) : [];
    };
    return this.passing(node, most, (count) => followedBy(this.of(head, count), tailsOf, count));
  }

  private ofContinuation({ next }: DependentNode, value: unknown): Spellings {
    try {
      const second = next(value);
      // Until now, the part may have been one that works on any input.
      this.isBytes ||= mediumIn(second) === "bytes";
      return this.of(second, 1);
    } catch (error) {
      if ((error as CountError | undefined)?.badCount) return [];
      throw error;
    }
  }

  /** The answers so far were for other slots, so they are put aside. */
  private within({ slot, inner }: SlotNode, value: unknown): Spellings {
    if (!isSlotValue(value)) return [];
    const { slots, answers } = this;
    this.slots = withValue(slots, slot, value);
    this.answers = new Map();
    const spellings = this.of(inner, 1);
    this.slots = slots;
    this.answers = answers;
    return spellings;
  }

  /** Content that is too short is filled out with zeros, in case it ends in a loop. */
  private ofContent({ inner }: WindowNode, size: number): Spellings {
    const fitting = this.of(inner, 1).filter(({ length }) => length <= size);
    return isModest(size) ? fitting.map((spelling) => spelling.padEnd(size, "\0")) : [];
  }

  private ofRule(rule: RuleNode, most: number): Spellings {
    const isOneTooMany = this.estimates.size >= MOST_RULES && !this.estimates.has(rule);
    if (this.open.size >= MOST_OPEN || isOneTooMany) return [];
    const before = this.estimates.get(rule) ?? [];
    this.estimates.set(rule, before);
    this.open.add(rule);
    const spellings = this.of(rule.written(), most);
    this.open.delete(rule);
    if ((spellings[0]?.length ?? Infinity) < (before[0]?.length ?? Infinity)) {
      this.estimates.set(rule, spellings);
      this.hasImproved = true;
    }
    return spellings;
  }
}

function isModest(count: number): boolean {
  return Number.isInteger(count) && count >= 0 && count < 2 ** 24;
}

function textOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

function fieldSpellings(node: FieldNode, most: number): Spellings {
  const { format } = node;
  if (format.type === "magic") return [textOf(format.bytes)];
  if (format.type === "align") return [""];
  const valueAt = (index: number): unknown => {
    if (format.type === "bytes") return new Uint8Array(index);
    if (format.type === "utf8" || format.type === "cstring") return "0".repeat(index);
    return isBigField(format) ? BigInt(index) : index;
  };
  const encodings = Array.from({ length: most }, (_, index) => encodeField(node, valueAt(index)));
  return encodings.flatMap((bytes) => (bytes ? textOf(bytes) : []));
}
