import type { Input, Node } from "@pairsec/core/graph";
import { matchRegex, patternOf } from "@pairsec/core/regex";
import { Prober } from "../graph/probe.ts";
import type { Survey } from "../graph/survey.ts";
import { Automaton, HOPEFUL } from "../language/automaton.ts";
import { lower } from "../language/lower.ts";
import { inputOf, inputsFor, withinBudget } from "../language/search.ts";

// Whether a node can match without consuming, as far as its structure tells.
const NEVER = 0;
/** Only past a lookahead or a callback, which may be there to prevent just that. */
const PERHAPS = 1;
const SURELY = 2;

/** The lookaheads of a part are sought among this many of its nodes. */
const MOST_SEARCHED = 64;

/** Tells which parts of a grammar can match nothing. It says so only with an input that shows it. */
export class Emptiness {
  private readonly graph: Survey;
  private readonly levels = new Map<Node, number>();
  private readonly prober = new Prober();
  private readonly examples = new Map<Node, Input | undefined>();
  private readonly shortInputs: readonly Input[];

  constructor(graph: Survey) {
    this.graph = graph;
    this.shortInputs = shortInputsFor(graph);
    graph.settle((node: Node): boolean => {
      const before = this.levelOf(node);
      this.levels.set(node, this.derive(node));
      return this.levelOf(node) !== before;
    });
  }

  /** If not, `node` consumes input whenever it matches. */
  mightBeEmpty(node: Node): boolean {
    return this.levelOf(node) !== NEVER;
  }

  /** How many of `parts`, from the first on, can all match nothing at one place. */
  emptyPrefix(parts: readonly Node[]): number {
    // The empty input comes first, and nearly always settles it.
    let witness: Input | undefined = this.shortInputs[0];
    for (const [index, part] of parts.entries()) {
      if (!this.mightBeEmpty(part)) return index;
      if (this.isEmptyOn(part, witness)) continue;
      const prefix = parts.slice(0, index + 1).reverse();
      const fitsAll = (input: Input): boolean =>
        prefix.every((node) => this.isEmptyOn(node, input));
      witness = this.shortInputs.find(fitsAll) ?? this.examplesIn(prefix).find(fitsAll);
      if (witness === undefined) return index;
    }
    return parts.length;
  }

  private isEmptyOn(node: Node, input: Input): boolean {
    const end = this.prober.endOf(node, input);
    // A part that is itself left recursive, or loops for ever, cannot be run.
    return end === undefined ? this.levelOf(node) === SURELY : end === 0;
  }

  private levelOf(node: Node): number {
    return this.levels.get(node) ?? NEVER;
  }

  private derive(node: Node): number {
    const of = (child: Node): number => this.levelOf(child);
    switch (node.kind) {
      case "literal":
        return node.text ? NEVER : node.notBefore ? PERHAPS : SURELY;
      case "chars":
        return node.min ? NEVER : SURELY;
      case "regex":
        if (matchRegex(node.pattern, "", 0) === 0) return SURELY;
        return patternOf(node.pattern).empty ? PERHAPS : NEVER;
      case "succeed":
        return SURELY;
      case "eof":
      case "look":
      case "pointer":
      case "held":
      case "until":
      case "anyOrder":
      case "primitive":
        return PERHAPS;
      case "seed":
      case "token":
        return NEVER;
      case "field": {
        const { format } = node;
        if (format.type === "align") return PERHAPS;
        if (format.type === "magic") return format.bytes.length ? NEVER : SURELY;
        return format.type === "bytes" || format.type === "utf8" ? SURELY : NEVER;
      }
      case "seq":
        return node.parts.reduce((level, part) => Math.min(level, of(part)), SURELY);
      case "alt":
        return node.branches.reduce((level, branch) => Math.max(level, of(branch)), NEVER);
      case "repeat":
        if (node.min === 0) return SURELY;
        return Math.min(
          of(node.inner),
          node.min > 1 && node.separator ? of(node.separator) : SURELY,
        );
      case "map":
        return Math.min(of(node.inner), node.fallible ? PERHAPS : SURELY);
      case "slot":
        return Math.min(of(node.first), of(node.inner));
      case "growth":
        return Math.min(Math.max(...node.bases.map((base) => of(base.node))), PERHAPS);
      case "layout":
        return node.role === "line" ? PERHAPS : Math.min(of(node.inner), PERHAPS);
      case "dependent":
        return Math.min(of(node.inner), PERHAPS);
      case "reparse":
        return Math.min(of(node.source), PERHAPS);
      case "window":
        return Math.min(of(node.length), of(node.inner), PERHAPS);
      case "counted":
        return Math.min(of(node.count), PERHAPS);
      case "rule":
        return of(node.body());
      case "operators":
      case "cut":
      case "capture":
      case "label":
      case "tap":
      case "spelling":
      case "recover":
      case "compiled":
      case "gap":
      case "brackets":
      case "lexical":
      case "tagged":
        return of(node.inner);
    }
  }

  /** Inputs that the lookaheads near the top of `parts` are looking for. */
  private examplesIn(parts: readonly Node[]): Input[] {
    const inputs: Input[] = [];
    const found = new Set(parts.slice(0, MOST_SEARCHED));
    for (const node of found) {
      if (node.kind === "look" || node.kind === "regex") {
        if (!this.examples.has(node)) this.examples.set(node, this.exampleOf(node));
        const example = this.examples.get(node);
        if (example !== undefined) inputs.push(example);
      } else if (found.size < MOST_SEARCHED) {
        for (const child of this.graph.children(node))
          if (this.mightBeEmpty(child)) found.add(child);
      }
    }
    return inputs;
  }

  private exampleOf(node: Node): Input | undefined {
    if (node.kind === "look" && node.inner.kind === "token") {
      const { tokenKind: kind, text = "" } = node.inner;
      return { source: text, tokens: [{ kind, text, start: 0, end: text.length }] };
    }
    if (this.graph.medium === "tokens") return undefined;
    const isText = this.graph.medium !== "bytes";
    const automaton = new Automaton(2000, 64);
    const symbols = withinBudget(
      () => inputsFor(automaton, isText, automaton.matches(lower(node), HOPEFUL)).next().value,
    );
    return symbols && inputOf(symbols, isText);
  }
}

/** The empty input, and then each of one character or byte, or one token of no known kind. */
function shortInputsFor({ medium }: Survey): Input[] {
  if (medium === "tokens") {
    const stranger = { kind: "", text: " ", start: 0, end: 1 };
    return [
      { source: "", tokens: [] },
      { source: " ", tokens: [stranger] },
    ];
  }
  const isText = medium !== "bytes";
  const singles = [...new Array(isText ? 129 : 256).keys()].map((code) => [code]);
  return [[], ...singles].map((symbols) => inputOf(symbols, isText));
}
