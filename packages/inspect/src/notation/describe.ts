// Turns a graph into productions: one for each rule and label, and one for each large part that is
// used twice, so that nothing large is written out more than once.

import {
  childrenOf,
  componentsOf,
  isLeaf,
  kindOf,
  type LabelNode,
  type MapNode,
  type Node,
  partsOfExpression,
  type Ranked,
  type RuleNode,
  type SeqNode,
  type WindowNode,
} from "@pairsec/core/graph";
import { alwaysRejects } from "../graph/probe.ts";
import { START, type Survey, survey } from "../graph/survey.ts";
import type { SymbolSet } from "../language/symbols.ts";
import { ANY_BYTE, SPACE } from "./characters.ts";
import { leafSyntax } from "./leaves.ts";
import { byPrecedence } from "./precedence.ts";
import { sketch } from "./sketch.ts";
import {
  choice,
  copiesOf,
  EMPTY,
  NEVER,
  type Production,
  repeat,
  type Syntax,
  sequence,
  special,
  syntax,
} from "./syntax.ts";

const MOST_TO_COPY = 8;
const MOST_TO_INLINE = 12;
/** What nests deeper is split up, for the reader's sake and for that of the writers' stack. */
const MOST_DEPTH = 16;
/** Of an endless graph, so many rules of one name are shown. */
const MOST_NAMESAKES = 3;

const LEFT_OUT: Syntax = /* @__PURE__ */ special(
  "left out",
  "the grammar makes more rules than can be shown",
);

const LINE_END: Syntax = /* @__PURE__ */ special(
  "NEWLINE",
  "a line break and the blank lines after it, or the end of the input",
  "end of line",
);
const INDENT: Syntax = /* @__PURE__ */ special(
  "INDENT",
  "lines that are indented further begin",
  "indent",
);
const DEDENT: Syntax = /* @__PURE__ */ special("DEDENT", "those lines end", "dedent");

/** The production for `root`. It refers to the others. */
export function describe(root: Node): Production {
  const graph = survey(root, writtenPartsOf);
  const draft = new Describer(graph, new Set());
  const categories = draft.sharedLabels();
  const whole = (categories.size ? new Describer(graph, categories) : draft).syntaxOf(root);
  return whole.kind === "reference"
    ? whole.production
    : { name: START, isRule: false, body: whole };
}

/** The parts of `node` before any rewriting, so with left recursion, and with no gaps after tokens. */
function writtenPartsOf(node: Node): readonly Node[] {
  if (node.kind === "rule") return [(node.shownAs ?? node.written)()];
  return node.kind === "lexical" && node.written ? [node.written] : childrenOf(node);
}

/** Whether it is just what `spaces` is. */
function isAnySpace(written: Syntax): boolean {
  if (written.kind !== "repeat" || written.min > 0 || written.max < Infinity) return false;
  return !written.separator && written.item.kind === "terminal" && written.item.name === SPACE;
}

class Describer {
  /** Labels that many different parts share, such as "operator". They name none of them. */
  private readonly categories: ReadonlySet<string>;
  private readonly labels = new Map<string, Set<Syntax>>();
  private readonly written = new Map<Node, Syntax>();
  private readonly scanned = new Set<SymbolSet>();
  /** References to the productions that are not rules, by name and content, so that equal ones merge. */
  private readonly named = new Map<string, Syntax>();
  /** The productions of nodes and expressions. One that is all of a rule takes that rule's name. */
  private readonly wholes = new Set<Production>();
  private readonly graph: Survey;
  private readonly isLanguage: boolean;
  private readonly ids = new Map<Production, number>();

  constructor(graph: Survey, categories: ReadonlySet<string>) {
    this.categories = categories;
    this.graph = graph;
    this.isLanguage = [...graph.nodes].some(
      (node) => node.kind === "lexical" && node.role === "language",
    );
    const uses = new Map<Node, number>();
    const skipped = new Set<Node>();
    /** A field of a language goes by its key, if it needs a name. */
    const keys = new Map<Node, string | undefined>();
    const rules = new Map<RuleNode, Production>();
    const namesakes = new Map<string, number>();
    for (const node of graph.nodes) {
      for (const child of graph.children(node)) {
        const copies =
          node.kind === "repeat" ? copiesOf({ ...node, separator: node.separator && EMPTY }) : 1;
        uses.set(child, (uses.get(child) ?? 0) + copies);
      }
      if (node.kind === "seq" && this.isLanguage)
        for (const [index, key] of node.keys?.entries() ?? [])
          if (key) keys.set(node.parts[index], key);
      // Space that is skipped in one place is known for space in any other.
      if (node.kind === "gap" && node.inner.kind !== "literal") skipped.add(node.inner);
      if (node.kind !== "rule") continue;
      const count = (namesakes.get(node.name) ?? 0) + 1;
      namesakes.set(node.name, count);
      if (!graph.isCut || count <= MOST_NAMESAKES)
        rules.set(node, { name: node.name, isRule: true, body: NEVER });
    }

    // A rule is written as its name, so it need not wait for its body; and without that, no cycle is left.
    const partsOf = (node: Node): readonly Node[] =>
      node.kind === "rule" ? [] : graph.children(node);
    for (const node of componentsOf(graph.nodes, partsOf).flat()) {
      const production = rules.get(node as RuleNode);
      let written = production ? syntax({ kind: "reference", production }) : this.write(node);
      if (skipped.has(node) || isAnySpace(written)) written = this.space(written);
      const isCopied = (uses.get(node) ?? 0) > 1 && written.size > MOST_TO_COPY;
      if (isCopied || written.depth > MOST_DEPTH) {
        const owner = graph.ownerOf(node);
        written = this.reference(
          keys.get(node) ?? (owner === undefined ? "part" : `${owner} part`),
          written,
        );
      }
      this.written.set(node, written);
    }

    for (const [rule, production] of rules) {
      const body = this.syntaxOf(writtenPartsOf(rule)[0]);
      // A rule and a label of one name are one thing to the reader.
      const label =
        body.kind === "reference" && !body.production.isRule ? body.production : undefined;
      const isOne = label && (label.name === rule.name || this.wholes.has(label));
      production.body = isOne ? label.body : body;
    }
  }

  syntaxOf(node: Node): Syntax {
    return this.written.get(node) ?? LEFT_OUT;
  }

  sharedLabels(): Set<string> {
    return new Set([...this.labels].filter(([, parts]) => parts.size > 1).map(([label]) => label));
  }

  private write(node: Node): Syntax {
    if (isLeaf(node)) return leafSyntax(node, this.scanned);
    const of = (child: Node): Syntax => this.syntaxOf(child);
    switch (node.kind) {
      case "seq":
        return sequence(node.parts.map(of));
      case "alt":
        return choice(this.mergingKinds(node.branches.map(of)));
      case "repeat":
        return repeat(of(node.inner), { ...node, separator: node.separator && of(node.separator) });
      case "look":
        return syntax({ kind: "look", item: of(node.inner), negated: node.negated });
      case "map":
        if (node.origin === "operators") return this.expression(node);
        return alwaysRejects(node) ? NEVER : of(node.inner);
      case "capture": {
        const kind = kindOf(node);
        return kind === undefined
          ? of(node.inner)
          : this.whole(this.reference(kind, of(node.inner)));
      }
      case "gap":
        return this.space(of(node.inner));
      case "lexical":
        return of(node.written ?? node.inner);
      case "layout":
        if (node.role !== "block") return LINE_END;
        return node.isFlush ? of(node.inner) : sequence([INDENT, of(node.inner), DEDENT]);
      case "slot":
        return sequence([of(node.first), of(node.inner)]);
      case "until": {
        const end = sketch(node.inner);
        return special("text", `anything, up to the first ${end}`, `anything up to ${end}`);
      }
      case "anyOrder": {
        const between = node.separator ? `, with ${sketch(node.separator)} between` : "";
        const item = sequence(node.parts.map(of));
        return syntax({ kind: "noted", item, note: `in any order${between}` });
      }
      case "growth":
        return of(node.written);
      case "label":
        return this.labelled(node);
      case "rule":
        return LEFT_OUT;
      case "dependent": {
        const source = sketch(node.inner);
        const meaning = `a parser that depends on the value of ${source}`;
        return sequence([of(node.inner), special("dependent", meaning, `depends on ${source}`)]);
      }
      case "reparse": {
        // Its last part is the end of the text, which goes without saying.
        const item = of((node.inner as SeqNode).parts[0]);
        return syntax({ kind: "noted", item, note: `in the text of ${sketch(node.source)}` });
      }
      case "window":
        return this.windowed(node);
      case "pointer": {
        const { offset } = node;
        const place = offset < 0 ? `${-offset} from the end` : offset;
        return syntax({
          kind: "noted",
          item: of(node.inner),
          note: `at byte ${place}, not consumed`,
        });
      }
      case "counted": {
        const item = repeat(of(node.inner), { min: 0, max: Infinity });
        return sequence([of(node.count), syntax({ kind: "noted", item, note: "that many" })]);
      }
      case "operators":
      case "cut":
      case "brackets":
      case "tap":
      case "spelling":
      case "recover":
      case "compiled":
      case "tagged":
        return of(node.inner);
    }
  }

  /** In a language, and wherever operators yield nodes, each level of precedence is a production. */
  private expression(node: MapNode): Syntax {
    const { atom, rows } = partsOfExpression(node);
    const signs = rows.map(({ sign, operator }) => ({
      ...(operator as Ranked),
      sign: this.syntaxOf(sign),
    }));
    if (!signs.length || !(this.isLanguage || signs.some(({ kind }) => kind)))
      return this.syntaxOf(node.inner);
    const name = this.graph.ownerOf(node) ?? "expression";
    const operand = this.syntaxOf(atom);
    const base = operand.size > 1 ? this.reference(`${name} operand`, operand) : operand;
    return this.whole(byPrecedence(name, base, signs));
  }

  /** Neighbouring branches that make nodes of one kind are one production, as in a specification. */
  private mergingKinds(branches: readonly Syntax[]): Syntax[] {
    const productionOf = (branch: Syntax | undefined): Production | undefined =>
      branch?.kind === "reference" && this.wholes.has(branch.production)
        ? branch.production
        : undefined;
    const merged: Syntax[] = [];
    for (const branch of branches) {
      const [last, own] = [productionOf(merged.at(-1)), productionOf(branch)];
      if (!own || last?.name !== own.name) merged.push(branch);
      else
        merged[merged.length - 1] = this.whole(
          this.reference(own.name, choice([last.body, own.body])),
        );
    }
    return merged;
  }

  private whole(reference: Syntax): Syntax {
    if (reference.kind === "reference") this.wholes.add(reference.production);
    return reference;
  }

  private labelled({ label, inner }: LabelNode): Syntax {
    const body = this.syntaxOf(inner);
    const isNamedSo = body.kind === "reference" && body.production.name === label;
    if (body === EMPTY || body === NEVER || isNamedSo) return body;
    if (this.categories.has(label) && body.size <= MOST_TO_INLINE) return body;
    const reference = this.reference(label, body);
    this.labels.set(label, (this.labels.get(label) ?? new Set<Syntax>()).add(reference));
    return reference;
  }

  private windowed({ length, inner }: WindowNode): Syntax {
    const item = this.syntaxOf(inner);
    if (length.kind !== "succeed")
      return sequence([
        this.syntaxOf(length),
        syntax({ kind: "noted", item, note: "in that many bytes" }),
      ]);
    const size = Number(length.value);
    if (inner.kind === "field" && inner.format.type === "bytes")
      return repeat(ANY_BYTE, { min: size, max: size });
    return syntax({ kind: "noted", item, note: `in ${size} ${size === 1 ? "byte" : "bytes"}` });
  }

  private space(body: Syntax): Syntax {
    if (body.kind === "space" || body === EMPTY) return body;
    const item = body.kind === "reference" ? body : this.reference("ws", body);
    return syntax({ kind: "space", item });
  }

  private reference(name: string, body: Syntax): Syntax {
    const key = JSON.stringify([name, body], (field: string, value: unknown): unknown => {
      if (field !== "production") return value;
      if (!this.ids.has(value as Production)) this.ids.set(value as Production, this.ids.size);
      return this.ids.get(value as Production);
    });
    const known =
      this.named.get(key) ??
      syntax({ kind: "reference", production: { name, isRule: false, body } });
    this.named.set(key, known);
    return known;
  }
}
