import { EOF, type MediumModel, media } from "../grammars/media.ts";
import { type Grammar, type Leaf, type Match, type Spec, show } from "../grammars/spec.ts";
import { type Attempt, andThen, type Event, type Of, quietly, type Setting } from "./attempt.ts";
import { construct, type Reader } from "./constructs.ts";
import { later, type Miss, type Refusal, type Verdict, verdictOf } from "./faults.ts";
import { aligned, isToken, skipping } from "./languages.ts";
import { sequence } from "./structure.ts";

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
    const isLimit = (stop as Outcome).is === "failure";
    return isLimit && evaluation.isLeftRecursive ? { is: "mistake" } : (stop as Outcome);
  }
}

class Evaluation implements Reader {
  readonly misses: Miss[] = [];
  refusal: Refusal | undefined;
  private readonly open: {
    name: string;
    identity: unknown;
    mode: string;
    context: string;
    pos: number;
    end: number;
    pointers: number;
  }[] = [];
  /** The pointers that are being followed. */
  private readonly trail: { spec: Spec; place: string }[] = [];
  windowStart = 0;
  readonly events: Event[] = [];
  setting: Setting = { slots: ["", ""], margins: [] };
  end: number;
  continuations = 0;
  recovers = false;
  isLeftRecursive = false;
  private fuel: number;
  input: string;
  readonly grammar: Grammar;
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
    if (this.isLeftRecursive) return { is: "mistake" };
    return { is: "failure", recovers: this.recovers, ...verdictOf(this.misses, this.refusal) };
  }

  private get context(): string[] {
    return this.open.map(({ name }) => name);
  }

  match(spec: Spec, pos: number): Attempt {
    if (this.fuel-- < 0 || this.open.length > MOST_OPEN) throw { is: "too slow" };
    const { length } = this.events;
    const isOne = this.setting.mode && isToken(spec);
    const match = isOne
      ? skipping(
          this,
          aligned(this, pos, () => this.token(spec, pos)),
        )
      : construct(this, spec, pos);
    if (typeof match === "string") this.events.length = length;
    return match;
  }

  /** Reads `spec` as one token of the current language, and skips nothing. */
  token(spec: Spec, pos: number): Attempt {
    return this.within({ mode: undefined, keywords: this.setting.mode?.dialect }, () =>
      this.match(spec, pos),
    );
  }

  within(change: Partial<Setting>, attempt: () => Attempt): Attempt {
    const outer = this.setting;
    this.setting = { ...outer, keywords: undefined, ...change };
    const match = attempt();
    this.setting = outer;
    return match;
  }

  extentOf(count: number, pos: number): { start: number; end: number } {
    const tokens = this.events.slice(count).filter(({ indent }) => indent === undefined);
    return this.model.span(this.input, tokens[0]?.start ?? pos, tokens.at(-1)?.end ?? pos);
  }

  get start(): number {
    return this.request.start;
  }

  get model(): MediumModel {
    return media[this.grammar.medium];
  }

  leaf({ match, name }: Leaf, pos: number): Attempt {
    const result = match(this.input, pos, this.end);
    if (typeof result === "number") return this.miss(result, name ?? "");
    return this.read(result, pos);
  }

  read(match: Match, pos: number): Match {
    this.matchedUpTo(match.end);
    if (match.end > pos) this.events.push({ start: pos, end: match.end });
    return match;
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

  reparse({ of: [source, parser], inPlace }: Of<"reparse">, pos: number): Attempt {
    const { misses, refusal, input, end: outer } = this;
    const count = misses.length;
    const { length } = this.events;
    return andThen(this.match(source, pos), ({ end }) => {
      misses.length = count;
      this.refusal = refusal;
      if (inPlace) this.events.length = length;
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
    own.setting = { ...this.setting, mode: undefined, inLanguage: false };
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

  inRule(name: string, identity: unknown, pos: number, attempt: () => Attempt): Attempt {
    // A language has its own copy of each rule.
    const entered = {
      name,
      identity,
      mode: show(this.setting.mode),
      context: show([this.setting.slots, this.setting.margins]),
      pos,
      end: this.end,
      pointers: this.trail.length,
    };
    const keys = ["identity", "mode", "pos", "end", "pointers"] as const;
    const same = this.open.filter((rule) => keys.every((key) => rule[key] === entered[key]));
    if (same.some(({ context }) => context === entered.context)) throw { is: "mistake" };
    // With another slot or margin the recursion may end. It is then reported only if the parse fails.
    this.isLeftRecursive ||= same.length > 0;
    if (this.open.length === this.request.maxDepth)
      throw { is: "failure", recovers: false, kind: "limit", at: pos, context: this.context };
    this.open.push(entered);
    const match = attempt();
    this.open.pop();
    return match;
  }

  window(spec: Spec, pos: number, length: number): Attempt {
    if (pos + length > this.end) return this.refuse(pos, pos);
    return this.between(pos, pos + length, () =>
      sequence(this, [spec, EOF], pos, (values) => values[0]),
    );
  }

  pointer(spec: Spec, pos: number, offset: number): Attempt {
    const { length } = this.input;
    const target = offset < 0 ? length + offset : offset;
    if (target < 0 || target > length) return this.refuse(pos, pos);
    const place = show([target, this.setting.slots]);
    if (this.trail.some((open) => open.spec === spec && open.place === place))
      throw { is: "failure", recovers: false, kind: "limit", at: pos, context: this.context };
    this.trail.push({ spec, place });
    const match = quietly(this, () => this.between(0, length, () => this.match(spec, target)));
    this.trail.pop();
    if (typeof match === "object") return { end: pos, value: match.value };
    return match === "fatal" ? match : this.refuse(pos, pos);
  }

  private between(start: number, end: number, attempt: () => Attempt): Attempt {
    const outer = [this.windowStart, this.end];
    [this.windowStart, this.end] = [start, end];
    const match = attempt();
    [this.windowStart, this.end] = outer;
    return match;
  }
}
