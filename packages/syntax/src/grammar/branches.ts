// Copies a grammar so that it records its tree: the one walk that says what each kind of node adds to that.
import { operatorsNode, withChildren } from "@pairsec/core/build";
import {
  childrenOf,
  cycleOf,
  holdsSeed,
  isSilent,
  kindOf,
  type Node,
  type OperatorsNode,
  partsOfExpression,
  type Ranked,
  type RepeatNode,
  type RuleNode,
  type SeqNode,
  type Tap,
  usesPart,
} from "@pairsec/core/graph";
import { countAtSeed, growthTap, shootTap } from "../recording/growths.ts";
import { JUDGED } from "../recording/judges.ts";
import { itemTap, LOOP } from "../recording/loops.ts";
import {
  AFTER_SEPARATOR,
  ALIGNED,
  ATTEMPT,
  type Close,
  closer,
  countAt,
  expressionCloser,
  fieldCloser,
  ruleCloser,
  SEPARATOR,
  signCloser,
  tokenTap,
  UNLESS_EMPTY,
} from "../recording/taps.ts";
import { recorder } from "../recording/traces.ts";
import { Blind } from "./blind.ts";
import { Copier, tapped, withBody, withShoots } from "./copier.ts";
import { leadsEmpty } from "./emptiness.ts";
import { Gaps } from "./gaps.ts";
import { type Field, type Mark, Marks } from "./marks.ts";
import { coreOf, isToken, literalsOf, nameOf } from "./tokens.ts";

export class Branches extends Copier {
  readonly marks: Marks = new Marks();
  readonly blind: Blind = new Blind();
  protected override readonly judge: Tap = JUDGED;
  private readonly skippers = new Gaps(this.blind, this.marks, true);
  private readonly gaps = new Gaps(this.blind, this.marks, false);
  /** The compiler takes equal parts for one only if their taps are the same. */
  private readonly taps = new Map<string, Tap>();

  protected make(node: Node): Node {
    const token = this.token(node, undefined, undefined);
    if (token) return token;
    switch (node.kind) {
      case "rule":
        return withBody(node, () => this.body(node, node.body()));
      case "seq":
        return this.sequence(node, true);
      case "brackets":
        return { ...node, inner: this.sequence(node.inner, true) };
      case "alt":
        return {
          ...node,
          branches: node.branches.map((branch) => attempt(branch, this.copy(branch))),
        };
      case "repeat":
        return this.loop(node);
      case "operators":
        return this.operators(node);
      case "anyOrder":
        return withChildren(node, (part) => {
          const key = node.keys[node.parts.indexOf(part)];
          return attempt(
            part,
            this.field(part, key === undefined || key.startsWith("_") ? null : key),
            UNLESS_EMPTY,
          );
        });
      case "capture": {
        const kind = kindOf(node);
        if (kind === undefined) return this.plain(node);
        const copy = { ...node, inner: this.sequence(node.inner as SeqNode, false) };
        return this.holding(copy, { role: "node", kind }, closer);
      }
      case "map":
        return mayMakeNodes(node)
          ? this.holding(this.plain(node), { role: "expression" }, expressionCloser)
          : this.plain(node);
      case "gap":
        return (node.isSkipper ? this.skippers : this.gaps).copy(node);
      case "look":
        return this.blind.copy(node);
      case "reparse":
        return { ...node, source: this.blind.copy(node.source), inner: this.copy(node.inner) };
      case "layout":
        return node.role === "token" ? tapped(this.plain(node), ALIGNED) : this.plain(node);
      // These add nothing, or are tokens, or read no text.
      case "dependent":
      case "slot":
      case "label":
      case "spelling":
      case "cut":
      case "lexical":
      case "growth":
      case "seed":
      case "succeed":
      case "eof":
      case "held":
      case "recover":
      case "compiled":
      case "tap":
      case "literal":
      case "chars":
      case "regex":
      case "primitive":
      case "until":
      case "token":
      case "field":
      case "window":
      case "counted":
      case "pointer":
      case "tagged":
        return this.plain(node);
    }
  }

  private shared(key: string, make: () => Tap): Tap {
    if (!this.taps.has(key)) this.taps.set(key, make());
    return this.taps.get(key) as Tap;
  }

  /** `copy`, with an event after its own that holds them. */
  private holding(copy: Node, mark: Mark, closerOf: (type: number) => Close): Node {
    const type = this.marks.typeOf(mark);
    const enter = holdsSeed(copy) ? countAtSeed : countAt;
    return tapped(
      copy,
      this.shared(`${type} ${enter === countAt}`, () => ({ enter, leave: closerOf(type) })),
    );
  }

  /** The copy of a token, with any gaps around it; or nothing, if `node` is more than that. */
  private token(node: Node, label: string | undefined, field: Field): Node | undefined {
    if (isToken(node)) {
      const kind = label ?? nameOf(node);
      const literals = literalsOf(node);
      const folded = kind === undefined ? (literals ?? []).filter(({ pattern }) => pattern) : [];
      const mark: Mark = { role: "token", kind, folded, isLiteral: literals !== undefined, field };
      const type = this.marks.typeOf(mark);
      const tap = this.shared(`${type}`, () => tokenTap(type));
      this.marks.ofTaps.set(tap, mark);
      return tapped(this.blind.token(node), tap);
    }
    if (node.kind === "label" || node.kind === "map" || node.kind === "spelling") {
      const inner = this.token(
        node.inner,
        label ?? (node.kind === "label" ? node.label : undefined),
        field,
      );
      return inner && { ...node, inner };
    }
    if (node.kind !== "seq" || node.keys) return undefined;
    const [sole, ...others] = node.parts.filter((part) => !isSilent(part));
    const token = sole && !others.length ? this.token(sole, label, field) : undefined;
    return (
      token && {
        ...node,
        parts: node.parts.map((part) => (part === sole ? token : this.copy(part))),
      }
    );
  }

  private field(node: Node, field: Field): Node {
    if (field === undefined || isQuiet(node)) return this.copy(node);
    return (
      this.token(node, undefined, field) ??
      this.holding(this.copy(node), { role: "field", field }, fieldCloser)
    );
  }

  /** If it `isOpen`, a key from around it reaches its parts, and must not reach those that it drops. */
  private sequence(node: SeqNode, isOpen: boolean): SeqNode {
    const drops =
      isOpen && node.parts.some((part, index) => usesPart(node, index) && !isSilent(part));
    const parts = node.parts.map((part, index) =>
      this.field(part, node.keys?.[index] ?? (drops && !usesPart(node, index) ? null : undefined)),
    );
    return { ...node, parts };
  }

  private body(rule: RuleNode, node: Node): Node {
    const cycle = cycleOf(rule);
    if (rule.quiet && !cycle) return this.copy(node);
    if (!cycle || cycle.fault)
      return this.holding(this.copy(node), { role: "rule", kind: rule.name }, ruleCloser);
    if (node.kind === "label") return { ...node, inner: this.body(rule, node.inner) };
    if (node.kind !== "growth") return this.body(rule, childrenOf(node)[0]);
    const { length } = cycle.rules;
    const growth = withShoots(node, ({ node: branch, owner, head }): Node => {
      const type = this.marks.typeOf({ role: "rule", kind: cycle.rules[owner].name });
      const key = `${type} ${length} ${owner} ${head}`;
      return tapped(
        this.copy(branch),
        this.shared(key, () => shootTap(ruleCloser(type), length, owner, head)),
      );
    });
    return tapped(growth, growthTap(length, node.own));
  }

  private loop(node: RepeatNode): Node {
    let inner = this.copy(node.inner);
    let separator = node.separator && this.field(node.separator, null);
    if (separator && leadsEmpty(node.separator as Node)) {
      separator = tapped(separator, node.trailing ? ATTEMPT : SEPARATOR);
      inner = tapped(inner, AFTER_SEPARATOR);
    } else inner = attempt(node.inner, inner);
    if (node.max < Infinity || node.min > 1) return { ...node, inner, separator };
    return tapped({ ...node, inner: tapped(inner, itemTap(node)), separator }, LOOP);
  }

  private operators(node: OperatorsNode): Node {
    const table = node.table.map((row) => ({
      ...row,
      sign: attempt(row.sign, this.sign(row.sign, row.operator as Ranked)),
      operand: row.operand && this.copy(row.operand),
    }));
    return { ...operatorsNode(table, node.follow), recorder };
  }

  /** The tap goes inside the captures that `operators` adds, which generated code may leave out. */
  private sign(node: Node, { fixity, rank, kind, hasExtent, isChecked }: Ranked): Node {
    const within = (part: Node, captures: number): Node => {
      if (captures && part.kind === "capture")
        return { ...part, inner: within(part.inner, captures - 1) };
      const mark: Mark = { role: "sign", operator: { fixity, rank, kind } };
      return hasExtent ? this.holding(this.copy(part), mark, signCloser) : this.copy(part);
    };
    return within(node, +hasExtent + +isChecked);
  }
}

/** `copy`, which takes back any empty branch that it begins with if it is given up. */
function attempt(node: Node, copy: Node, tap: Tap = ATTEMPT): Node {
  return leadsEmpty(node) ? tapped(copy, tap) : copy;
}

/** Whether `node` plainly records nothing that a key could name. */
function isQuiet(node: Node): boolean {
  if (isSilent(node) || node.kind === "look" || node.kind === "eof") return true;
  const isWrapper =
    node.kind === "seq" || node.kind === "alt" || node.kind === "layout" || coreOf(node);
  return Boolean(isWrapper) && childrenOf(node).every(isQuiet);
}

/** Whether `node` gives a shape to operators, some of which have kinds. Left recursion may hide its prefixes. */
function mayMakeNodes(node: Node & { kind: "map" }): boolean {
  if (node.origin !== "operators") return false;
  const { rows } = partsOfExpression(node);
  return !rows.length || (rows[0].operator as Ranked).hasExtent;
}
