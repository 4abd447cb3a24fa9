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
import { climb, flatten, type Piece } from "./operators.ts";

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
  private misses: Miss[] = [];
  refusal: Refusal | undefined;
  private readonly open: { name: string; pos: number; end: number }[] = [];
  private end: number;
  private continuations = 0;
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
        return this.sequence(spec.of, pos, (values) => values);
      case "between":
        return this.sequence(spec.of, pos, (values) => values[1]);
      case "struct":
        return this.sequence(spec.of, pos, (values) =>
          Object.fromEntries(
            values.flatMap((value, index) => (index === 1 ? [] : [[structKey(index), value]])),
          ),
        );
      case "alt":
        return this.choice(spec.of, pos);
      case "optional":
      case "orEmpty": {
        const value = spec.kind === "optional" ? null : [];
        return this.choice([first, { ...SUCCEED, match: () => ({ end: pos, value }) }], pos);
      }
      case "cut": {
        const match = this.match(first, pos);
        return match === "fail" ? "fatal" : match;
      }
      case "peek":
      case "not":
        return this.look(spec, pos);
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
        return this.sequence([first, SUCCEED], pos, () => "as");
      case "lexeme":
        return andThen(this.match(first, pos), ({ value, end }) =>
          andThen(this.skip(spec.of[1], end), (skipped) => ({ ...skipped, value })),
        );
      case "recover":
        this.recovers = true;
        return this.match(first, pos);
      case "compile":
        return this.match(first, pos);
      case "many":
      case "sepBy":
        return this.loop(spec, pos);
      case "pair":
      case "chain":
      case "headed":
        return this.dependent(spec, pos);
      case "filter":
        return this.judge(first, pos, (match) =>
          digest(match.value) % 3 === spec.tag % 3 ? { message: `no ${spec.tag}` } : match,
        );
      case "operators":
        return this.operators(spec, pos);
      case "signs":
        return signs(this, spec, pos);
      case "reparse":
        return this.reparse(spec, pos);
      case "label":
        return this.label(first, `label ${spec.tag}`, pos);
      case "rule":
        return this.rule(spec.index, pos);
      case "lengthPrefixed":
        return andThen(this.match(first, pos), (length) =>
          this.window(spec.of[1], length.end, length.value as number),
        );
      case "counted":
        return andThen(this.match(first, pos), ({ value, end }) =>
          this.sequence(new Array<Spec>(value as number).fill(spec.of[1]), end, (values) => values),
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

  private miss(at: number, name: string): "fail" {
    this.misses.push({ at, name, context: this.context });
    return "fail";
  }

  private refuse(from: number, at: number, details: Partial<Refusal> = {}): "fail" {
    this.refusal = later(this.refusal, { from, at, context: this.context, ...details });
    return "fail";
  }

  private sequence(
    parts: readonly Spec[],
    pos: number,
    shape: (values: unknown[]) => unknown,
  ): Attempt {
    const values: unknown[] = [];
    let end = pos;
    for (const part of parts) {
      const match = this.match(part, end);
      if (typeof match === "string") return match;
      values.push(match.value);
      end = match.end;
    }
    return { end, value: shape(values) };
  }

  private choice(branches: readonly Spec[], pos: number): Attempt {
    const outer = this.refusal;
    for (const branch of branches) {
      const before = this.refusal;
      const match = this.match(branch, pos);
      if (typeof match === "string" && before !== outer) this.refusal = later(before, this.refusal);
      if (match !== "fail") return match;
    }
    return "fail";
  }

  private loop(spec: Of<"many" | "sepBy">, pos: number): Attempt {
    const trailing = spec.kind === "sepBy" ? spec.trailing : undefined;
    const separator = trailing === "require" ? undefined : spec.of[1];
    const item: Spec =
      trailing === "require"
        ? { kind: "between", of: [{ kind: "seq", of: [] }, ...spec.of] }
        : spec.of[0];
    const values: unknown[] = [];
    let end = pos;
    for (;;) {
      const isFull = values.length === spec.max;
      const isSeparated = separator && values.length > 0;
      if (isFull && !(isSeparated && trailing === "allow")) break;
      const gap = isSeparated ? this.match(separator, end) : { end, value: undefined };
      const match = andThen(gap, (after) => (isFull ? "fail" : this.match(item, after.end)));
      if (match === "fatal") return match;
      if (match === "fail") {
        if (trailing === "allow" && typeof gap === "object") end = gap.end;
        break;
      }
      if (match.end === end && spec.max === Infinity && (isSeparated || !separator))
        return this.emptyRound(end);
      values.push(match.value);
      end = match.end;
    }
    return values.length < spec.min ? "fail" : { end, value: values };
  }

  private look({ kind, of }: Of<string> & { of: readonly Spec[] }, pos: number): Attempt {
    const [count, refusal] = [this.misses.length, this.refusal];
    const match = this.match(of[0], pos);
    if (kind === "peek" && typeof match === "string") {
      this.refusal = later(refusal, this.refusal);
      return "fail";
    }
    this.misses.length = count;
    this.refusal = refusal;
    if (typeof match === "string") return { end: pos, value: undefined };
    return kind === "peek" ? { end: pos, value: match.value } : this.miss(pos, "not");
  }

  private dependent({ kind, of }: Of<string> & { of: readonly Spec[] }, pos: number): Attempt {
    return andThen(this.match(of[0], pos), (first) => {
      this.continuations++;
      const second = this.match(of[1 + (digest(first.value) % (of.length - 1))], first.end);
      this.continuations--;
      return andThen(second, ({ value, end }) => ({
        end,
        value:
          kind === "chain"
            ? value
            : kind === "pair"
              ? [first.value, value]
              : { head: { tag: first.value }, body: value },
      }));
    });
  }

  private judge(
    spec: Spec,
    pos: number,
    decide: (match: Match) => Match | Partial<Refusal>,
  ): Attempt {
    const [count, refusal] = [this.misses.length, this.refusal];
    return andThen(this.match(spec, pos), (match) => {
      const decision = decide(match);
      if ("end" in decision) return decision;
      this.misses.length = count;
      this.refusal = later(refusal, this.refusal);
      return this.refuse(pos, match.end, decision);
    });
  }

  private operators(spec: Of<"operators">, pos: number): Attempt {
    return this.judge(flatten(spec), pos, ({ value, end }) => {
      const shaped = climb(spec.fixities, (value as Piece[]).flat(Infinity));
      return "tree" in shaped ? { end, value: shaped.tree } : { points: shaped.chained.start };
    });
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
        ? this.sequence([parser, EOF], pos, (values) => values[0])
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

  private label(spec: Spec, name: string, pos: number): Attempt {
    const count = this.misses.length;
    const match = this.match(spec, pos);
    const own = this.misses.splice(count);
    this.misses.push(...own.filter(({ at }) => at > pos));
    if (own.some(({ at }) => at === pos)) this.miss(pos, name);
    return match;
  }

  private skip(spec: Spec, pos: number): Attempt {
    const count = this.misses.length;
    const match = this.match(spec, pos);
    if (typeof match === "object")
      this.misses.push(...this.misses.splice(count).filter(({ at }) => at > match.end));
    return match;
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
    const match = this.sequence([spec, EOF], pos, (values) => values[0]);
    this.end = outer;
    return match;
  }
}
