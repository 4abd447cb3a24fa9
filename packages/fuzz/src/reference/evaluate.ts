import { EOF, media, SUCCEED } from "../grammars/media.ts";
import {
  digest,
  type Grammar,
  type Leaf,
  type Match,
  type Spec,
  structKey,
} from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Of } from "./attempt.ts";
import { later, type Miss, type Refusal, type Verdict, verdictOf } from "./faults.ts";
import { signs } from "./longest.ts";
import type { Piece } from "./operators.ts";
import { judge, label, look, operators, skip } from "./reporting.ts";
import { choice, dependent, loop, sequence } from "./structure.ts";

export type Outcome =
  | ({ readonly is: "match" } & Match)
  /** With `recovers`, the library goes on to a pass that the reference does not model. */
  | ({ readonly is: "failure"; readonly recovers: boolean } & Verdict)
  | { readonly is: "mistake" | "too slow" };

export interface Request {
  readonly input: string;
  readonly start: number;
  readonly whole: boolean;
  readonly maxDepth: number;
}

const FUEL = 3000;
const FUEL_PER_UNIT = 30;
/** Far less than either the reference's stack or the engines' holds. */
const MOST_OPEN = 100;

/**
 * What a grammar means, by the plainest reading of the rules: one pass that tries every branch in
 * turn, builds every value, remembers nothing, and lists every failure.
 */
export function evaluate(grammar: Grammar, request: Request): Outcome {
  return outcomeOf(new Evaluation(grammar, request));
}

function outcomeOf(evaluation: Evaluation): Outcome {
  try {
    return evaluation.outcome();
  } catch (stop) {
    if (stop instanceof Error) throw stop;
    return stop as Outcome;
  }
}

class Evaluation implements Evaluator {
  readonly misses: Miss[] = [];
  refusal: Refusal | undefined;
  private readonly open: { name: string; pos: number; end: number }[] = [];
  private end: number;
  continuations = 0;
  private recovers = false;
  private fuel: number;
  private input: string;
  private readonly grammar: Grammar;
  private readonly request: Request;

  constructor(grammar: Grammar, request: Request) {
    this.grammar = grammar;
    this.request = request;
    this.input = request.input;
    this.end = request.input.length;
    this.fuel = FUEL + FUEL_PER_UNIT * this.end;
  }

  outcome(): Outcome {
    const match = this.match(this.grammar.root, this.request.start);
    if (typeof match === "object" && (!this.request.whole || this.match(EOF, match.end) !== "fail"))
      return { is: "match", ...match };
    return { is: "failure", recovers: this.recovers, ...verdictOf(this.misses, this.refusal) };
  }

  private get context(): string[] {
    return this.open.map(({ name }) => name);
  }

  match(spec: Spec, pos: number): Attempt {
    if (this.fuel-- < 0 || this.open.length > MOST_OPEN) throw { is: "too slow" };
    if (spec.kind === "leaf") return this.leaf(spec, pos);
    const { input } = this;
    const model = media[this.grammar.medium];
    const [first] = spec.of;
    const convert = (to: (value: never, end: number) => unknown): Attempt =>
      andThen(this.match(first, pos), ({ value, end }) => ({
        end,
        value: to(value as never, end),
      }));
    switch (spec.kind) {
      case "seq":
        return sequence(this, spec.of, pos, (values) => values);
      case "between":
        return sequence(this, spec.of, pos, (values) => values[1]);
      case "struct":
        return sequence(this, spec.of, pos, (values) =>
          Object.fromEntries(
            values.flatMap((value, index) => (index === 1 ? [] : [[structKey(index), value]])),
          ),
        );
      case "alt":
        return choice(this, spec.of, pos);
      case "optional":
      case "orEmpty": {
        const value = spec.kind === "optional" ? null : [];
        return choice(this, [first, { ...SUCCEED, match: () => ({ end: pos, value }) }], pos);
      }
      case "cut": {
        const match = this.match(first, pos);
        return match === "fail" ? "fatal" : match;
      }
      case "peek":
      case "not":
        return look(this, spec, pos);
      case "recognize":
        return convert((_, end) => model.slice(input, pos, end));
      case "spanned":
        return convert((value, end) => ({ value, ...model.span(input, pos, end) }));
      case "piece":
        return convert((value): Piece => ({ value, level: spec.level, start: pos }));
      case "box":
        return convert((box) => ({ box }));
      case "number":
        return convert(Number);
      case "entries":
        return convert(Object.fromEntries);
      case "as":
        return sequence(this, [first, SUCCEED], pos, () => "as");
      case "lexeme":
        return andThen(this.match(first, pos), ({ value, end }) =>
          andThen(skip(this, spec.of[1], end), (skipped) => ({ ...skipped, value })),
        );
      case "recover":
        this.recovers = true;
        return this.match(first, pos);
      case "compile":
        return this.match(first, pos);
      case "many":
      case "sepBy":
        return loop(this, spec, pos);
      case "pair":
      case "chain":
      case "headed":
        return dependent(this, spec, pos);
      case "filter":
        return judge(this, first, pos, (match) =>
          digest(match.value) % 3 === spec.tag % 3 ? { message: `no ${spec.tag}` } : match,
        );
      case "operators":
        return operators(this, spec, pos);
      case "signs":
        return signs(this, spec, pos);
      case "reparse":
        return this.reparse(spec, pos);
      case "label":
        return label(this, first, `label ${spec.tag}`, pos);
      case "rule":
        return this.rule(spec.index, pos);
      case "lengthPrefixed":
        return andThen(this.match(first, pos), (length) =>
          this.window(spec.of[1], length.end, length.value as number),
        );
      case "counted":
        return andThen(this.match(first, pos), ({ value, end }) =>
          sequence(
            this,
            new Array<Spec>(value as number).fill(spec.of[1]),
            end,
            (values) => values,
          ),
        );
    }
  }

  private leaf({ match, name }: Leaf, pos: number): Attempt {
    const result = match(this.input, pos, this.end);
    if (typeof result === "number") return this.miss(result, name ?? "");
    this.matchedUpTo(result.end);
    return result;
  }

  matchedUpTo(end: number): void {
    if (this.refusal && end >= this.refusal.at) this.refusal = undefined;
  }

  miss(at: number, name: string): "fail" {
    this.misses.push({ at, name, context: this.context });
    return "fail";
  }

  refuse(from: number, at: number, details: Partial<Refusal> = {}): "fail" {
    this.refusal = later(this.refusal, { from, at, context: this.context, ...details });
    return "fail";
  }

  emptyRound(pos: number): Attempt {
    if (!this.continuations) throw { is: "mistake" };
    return this.refuse(pos, pos);
  }

  private reparse({ of: [source, parser], inPlace }: Of<"reparse">, pos: number): Attempt {
    const { misses, refusal, input, end: outer } = this;
    const count = misses.length;
    return andThen(this.match(source, pos), ({ end }) => {
      misses.length = count;
      this.refusal = refusal;
      [this.input, this.end] = [input.slice(0, end), end];
      const match = inPlace
        ? sequence(this, [parser, EOF], pos, (values) => values[0])
        : this.apart(parser, pos);
      [this.input, this.end] = [input, outer];
      if (typeof match === "string") return match;
      misses.length = count;
      this.matchedUpTo(end);
      return match;
    });
  }

  /** Reads from `pos` to the end as an input of its own. */
  private apart(root: Spec, pos: number): Attempt {
    const maxDepth = this.request.maxDepth - this.open.length;
    const request = { input: this.input.slice(pos), start: 0, whole: true, maxDepth };
    const own = new Evaluation({ ...this.grammar, root }, request);
    own.continuations = this.continuations;
    // Halving it ends a rule that reads its own text again for ever.
    const granted = Math.floor(this.fuel / 2);
    own.fuel = granted;
    const outcome = outcomeOf(own);
    this.fuel -= granted - own.fuel;
    if (outcome.is === "match") return { end: this.end, value: outcome.value };
    if (outcome.is !== "failure") throw outcome;
    const { kind, at, message, expected } = outcome;
    const context = [...this.context, ...outcome.context];
    if (kind === "limit") throw { ...outcome, at: pos + at, context };
    return this.refuse(pos, this.end, { points: pos + at, message, expected, context });
  }

  private rule(index: number, pos: number): Attempt {
    const name = `r${index}`;
    if (this.open.some((rule) => rule.name === name && rule.pos === pos && rule.end === this.end))
      throw { is: "mistake" };
    if (this.open.length === this.request.maxDepth)
      throw { is: "failure", recovers: false, kind: "limit", at: pos, context: this.context };
    this.open.push({ name, pos, end: this.end });
    const match = this.match(this.grammar.rules[index].body, pos);
    this.open.pop();
    return match;
  }

  private window(spec: Spec, pos: number, length: number): Attempt {
    const outer = this.end;
    if (pos + length > outer) return this.refuse(pos, pos);
    this.end = pos + length;
    const match = sequence(this, [spec, EOF], pos, (values) => values[0]);
    this.end = outer;
    return match;
  }
}
