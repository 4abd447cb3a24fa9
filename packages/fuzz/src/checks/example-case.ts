import { type Random, seeded } from "@pairsec/testing";
import { type Result, report } from "pairsec";
import { compile } from "pairsec/compile";
import type { Example } from "../examples/examples.ts";
import { mutated } from "../examples/mutate.ts";
import { toBytes } from "../grammars/byte-leaves.ts";
import { type AnyParser, show } from "../grammars/spec.ts";
import { completionFault } from "./completion.ts";
import { sampleOf } from "./sampling.ts";
import { sharingFault } from "./sharing.ts";
import { count, type Tally } from "./tally.ts";

const INPUTS_PER_SEED = 40;

/** One seed in this many also has a sample of the grammar: first as it is, and then among those that are mutated. */
const SAMPLED_EVERY = 8;

const compiled = new Map<Example, AnyParser>();

/** Runs one seed's mutations of an example's samples, and describes the first that goes wrong. */
export function checkExample(seed: number, example: Example, tally: Tally): string | undefined {
  const random = seeded(seed);
  if (!compiled.has(example)) compiled.set(example, compile(example.parser as AnyParser));
  const isSampled = seed % SAMPLED_EVERY === 0;
  const made = isSampled ? sampleOf(example.parser as AnyParser, seed / SAMPLED_EVERY) : undefined;
  if (made !== undefined) count(tally, `${example.name}: sampled`);
  for (let index = 0; index < INPUTS_PER_SEED; index++) {
    const models = made !== undefined && index % 2 ? [made] : example.samples;
    const model = made !== undefined && !index ? made : mutated(models, random);
    const input = example.isBinary ? (example.repair ?? ((bytes) => bytes))(toBytes(model)) : model;
    let fault: string | undefined;
    try {
      fault = faultIn(example, input, random, tally);
    } catch (error) {
      fault = `threw ${(error as Error).stack}`;
    }
    if (fault) return `seed ${seed}, ${example.name}, ${show(input)}\n${fault}`;
  }
  return undefined;
}

function faultIn(
  example: Example,
  input: string | Uint8Array,
  random: Random,
  tally: Tally,
): string | undefined {
  const result = (example.parser as AnyParser).parse(input);
  count(tally, `${example.name}: ${result.ok ? "match" : "failure"}`);
  const other = compiled.get(example)?.parse(input);
  if (show(result) !== show(other))
    return `interpreted: ${show(result)}\ncompiled:    ${show(other)}`;
  if (typeof input === "string" && random.fraction() < 0.05) {
    const fault = completionFault([example.parser as AnyParser], input, random);
    if (fault) return fault;
  }
  return (
    (result.ok ? sharingFault(result, other) : errorFault(result, input, random)) ??
    example.secondOpinion?.(input, result)
  );
}

function errorFault(
  result: Result<unknown> & { ok: false },
  input: string | Uint8Array,
  random: Random,
): string | undefined {
  const stray = result.errors.find(
    ({ start, end, message }) => !(start >= 0 && start <= end && end <= input.length && message),
  );
  if (stray) return `${show(stray)} is not about the input`;
  const shown = random.fraction() < 0.05 ? report(input, result.errors) : "";
  return /[^\P{Cc}\n]/u.test(shown)
    ? `the report holds a control character: ${show(shown)}`
    : undefined;
}
