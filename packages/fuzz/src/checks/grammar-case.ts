import { cycleOf, mediumOf, nodeOf, type RuleNode, reachableFrom } from "@pairsec/core/graph";
import { type Random, seeded, writtenAhead } from "@pairsec/testing";
import { precompiled } from "pairsec";
import { compile } from "pairsec/compile";
import { build } from "../grammars/build.ts";
import { randomGrammar } from "../grammars/generate.ts";
import { longInput, randomInput } from "../grammars/inputs.ts";
import { media } from "../grammars/media.ts";
import { randomProgram } from "../grammars/programs.ts";
import { simplerGrammars } from "../grammars/shrink.ts";
import {
  type AnyParser,
  describe,
  type Grammar,
  hasPointers,
  type Medium,
  show,
  uses,
} from "../grammars/spec.ts";
import { evaluate, type Request } from "../reference/evaluate.ts";
import { ask, difference, recoveryFault } from "./agreement.ts";
import { completionFault } from "./completion.ts";
import { printingFault } from "./printing.ts";
import { sampleOf, samplingFault } from "./sampling.ts";
import { sharingFault } from "./sharing.ts";
import { streamingFault } from "./streaming.ts";
import { count, type Tally } from "./tally.ts";

const INPUTS_PER_GRAMMAR = 40;
/** One input in this many is also printed and streamed, which cost more than all the rest. */
const THOROUGH_EVERY = 10;
/** So many inputs of a grammar that is one loop are long. They come last, after many calls. */
const LONG_INPUTS = 2;
const LONG = 256;
/** One grammar in this many is sampled, as a sample costs as much as a dozen other inputs. */
const SAMPLED_EVERY = 8;
const LONGEST_SAMPLE = 24;

interface Subject {
  readonly grammar: Grammar;
  readonly interpreted: AnyParser;
  readonly compiled: AnyParser;
  /** A second build of the grammar, with the code that was written ahead of time for the first. */
  readonly ahead: AnyParser;
  /** The same grammar, but with no `recover`. */
  readonly plain: AnyParser;
  /** The same grammar with no rule memoised, and with every one, as it is once the guard acts. */
  readonly twins: readonly AnyParser[];
  /** A memoised rule gives its one value to a `peek` or a pointer, and to what follows that. */
  readonly mayShare: boolean;
  /** Whether the graph shows its medium. One of only `eof` and the like is printed and streamed as text. */
  readonly showsMedium: boolean;
  /** Whether it is left recursive by chance. The reference knows only the cycles that were meant. */
  readonly hasStrayCycle: boolean;
}

function subjectFor(grammar: Grammar): Subject {
  const rules: AnyParser[] = [];
  const interpreted = build(grammar, {}, rules);
  const showsMedium = [...reachableFrom(nodeOf(interpreted))].some((node) => mediumOf(node));
  const plain = uses(grammar, "recover") ? build(grammar, { recovers: false }) : interpreted;
  const mayShare =
    grammar.rules.some(({ memo }) => memo) && (uses(grammar, "peek") || hasPointers(grammar));
  let hasStrayCycle = false;
  // Looking into one rule may make more.
  for (const rule of rules) hasStrayCycle ||= isStray(rule);
  return {
    grammar,
    interpreted,
    compiled: compile(interpreted),
    ahead: precompiled(build(grammar), writtenAhead(interpreted), { strict: true }),
    plain,
    twins: rules.length ? [false, true].map((memo) => build(grammar, { memo })) : [],
    mayShare,
    showsMedium,
    hasStrayCycle,
  };
}

function isStray(rule: AnyParser): boolean {
  const cycle = cycleOf(nodeOf(rule) as RuleNode);
  return Boolean(cycle?.fault) || (cycle?.rules.some(({ name }) => name.startsWith("r")) ?? false);
}

type Shape = "language" | "program";

/** A case that goes wrong, and the way to try it on another grammar. */
interface Finding {
  readonly grammar: Grammar;
  readonly request: Request;
  readonly fault: string;
  retry(grammar: Grammar): Promise<string | undefined>;
}

/** Runs the cases of one seed's grammar. It describes the first that goes wrong, made small. */
export async function checkGrammar(
  seed: number,
  medium: Medium,
  tally: Tally,
  shape?: Shape,
): Promise<string | undefined> {
  const finding = await findingOf(seed, medium, tally, shape);
  if (!finding) return undefined;
  const { grammar, request, fault, retry } = finding;
  return `seed ${seed}, ${medium}, ${show(request)}\n${await smallest(grammar, fault, retry)}`;
}

export async function findingOf(
  seed: number,
  medium: Medium,
  tally: Tally,
  shape?: Shape,
): Promise<Finding | undefined> {
  const random = seeded(seed);
  const subject = subjectFor(
    shape === "program"
      ? randomProgram(random)
      : randomGrammar(random, medium, shape === "language"),
  );
  let hasInput = false;
  for (let index = 0; index < INPUTS_PER_GRAMMAR; index++) {
    const left = INPUTS_PER_GRAMMAR - index;
    const request = randomRequest(subject.grammar, random, left <= LONG_INPUTS);
    const thoroughSeed = left % THOROUGH_EVERY === 1 ? seed + index : undefined;
    const fault = await faultIn(subject, request, thoroughSeed, tally);
    hasInput ||= seed % SAMPLED_EVERY === 0 && !fault && accepts(subject.grammar, request.input);
    if (!fault) continue;
    const retry = (grammar: Grammar): Promise<string | undefined> =>
      faultIn(subjectFor(grammar), request, thoroughSeed, {});
    return { grammar: subject.grammar, request, fault, retry };
  }
  // To search a grammar that has no input at all would take far longer than the rest.
  return hasInput
    ? sampledFinding(subject, seed, random.integer(0, LONGEST_SAMPLE), tally)
    : undefined;
}

/** A sample must be the same for each engine's parser, and the reference must accept it. It is then an input like any other. */
async function sampledFinding(
  subject: Subject,
  seed: number,
  size: number,
  tally: Tally,
): Promise<Finding | undefined> {
  const { grammar, interpreted, ahead, showsMedium, hasStrayCycle } = subject;
  if (grammar.medium === "tokens" || !showsMedium || hasStrayCycle) return undefined;
  const input = sampleOf(interpreted, seed, size);
  count(tally, `${grammar.medium}: ${input === undefined ? "no sample" : "sampled"}`);
  if (input === undefined) return undefined;
  const request = wholeOf(input);
  const twin = seed % (4 * SAMPLED_EVERY) ? input : sampleOf(ahead, seed, size);
  const fault =
    twin === input
      ? ((await faultIn(subject, request, seed, tally)) ?? samplingFault(grammar, request))
      : `the sample of the precompiled parser is ${show(twin)}`;
  const retry = (simpler: Grammar): Promise<string | undefined> =>
    faultIn(subjectFor(simpler), request, seed, {});
  return fault ? { grammar, request, fault, retry } : undefined;
}

function wholeOf(input: string): Request {
  return { input, whole: true, start: 0, maxDepth: 1000 };
}

function accepts(grammar: Grammar, input: string): boolean {
  return evaluate(grammar, wholeOf(input)).is === "match";
}

/** Simplifies a grammar for as long as it has some fault, and describes what is left. */
export async function smallest(
  grammar: Grammar,
  fault: string,
  faultOf: (grammar: Grammar) => Promise<string | undefined>,
): Promise<string> {
  for (const simpler of simplerGrammars(grammar)) {
    const remaining = await faultOf(simpler);
    if (remaining) return smallest(simpler, remaining, faultOf);
  }
  return `${describe(grammar)}\n${fault}`;
}

function randomRequest(grammar: Grammar, random: Random, isLong: boolean): Request {
  const long = isLong && longInput(grammar, random, (input) => accepts(grammar, input));
  const input = long || randomInput(grammar, random);
  const whole = random.fraction() < 0.6;
  const start = whole || random.fraction() < 0.8 ? 0 : random.integer(0, input.length);
  const isLimited = random.fraction() < 0.2;
  return {
    input,
    whole,
    start,
    maxDepth: isLimited ? random.integer(0, grammar.isProgram ? 9 : 3) : 1000,
  };
}

async function faultIn(
  {
    grammar,
    interpreted,
    compiled,
    ahead,
    plain,
    twins,
    mayShare,
    showsMedium,
    hasStrayCycle,
  }: Subject,
  request: Request,
  thoroughSeed: number | undefined,
  tally: Tally,
): Promise<string | undefined> {
  const { medium } = grammar;
  try {
    const outcome = evaluate(grammar, request);
    if (outcome.is === "too slow") return undefined;
    const sort = grammar.isProgram ? "program" : uses(grammar, "language") ? "language" : medium;
    count(tally, `${sort}: ${outcome.is}`);
    const answer = ask(interpreted, grammar, request);
    const other = ask(compiled, grammar, request);
    if (show(answer) !== show(other))
      return `interpreted: ${show(answer)}\ncompiled:    ${show(other)}`;
    const third = ask(ahead, grammar, request);
    if (show(answer) !== show(third))
      return `interpreted: ${show(answer)}\nprecompiled: ${show(third)}`;
    if (hasStrayCycle) return undefined;
    const [never, always] = twins.map((twin) => show(ask(twin, grammar, request)));
    if (never !== always) return `never memoised:  ${never}\nalways memoised: ${always}`;
    if (request.input.length > LONG) count(tally, `${medium}: long`);
    const recovers = outcome.is === "failure" && outcome.recovers;
    const unrecovered = recovers ? ask(plain, grammar, request) : answer;
    const fault =
      difference(grammar, request, outcome, unrecovered) ??
      (recovers ? recoveryFault(unrecovered, answer, !hasPointers(grammar)) : undefined) ??
      (mayShare ? undefined : sharingFault(answer, other, third));
    if (fault || thoroughSeed === undefined || medium === "tokens" || !showsMedium) return fault;

    const random = seeded(thoroughSeed);
    const parser = random.pick([interpreted, compiled, ahead]);
    const input = media[medium].input(request.input.repeat(random.integer(1, 2))) as
      | string
      | Uint8Array;
    count(tally, `${medium}: streamed`);
    return (
      (outcome.is === "match" &&
        printingFault(parser, outcome.value, () => count(tally, `${medium}: printed`))) ||
      (typeof input === "string" && completionFault([parser, ...twins], input, random)) ||
      (hasPointers(grammar) ? undefined : await streamingFault(parser, input, random))
    );
  } catch (error) {
    return `threw ${(error as Error).stack}`;
  }
}
