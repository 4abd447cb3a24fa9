// Whatever an error suggests, or completion offers, parses as far as it goes.
import { arg, commands } from "@pairsec/commands";
import { complete } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const flags = {
  all: arg.switch({ short: "a" }),
  verbose: arg.count({ short: "v" }),
  mode: arg.choice(["fast", "very slow"], { short: "m", optional: true }),
  extra: arg.string({ short: "e", optional: true }),
  lines: arg.list(arg.int(), { short: "n" }),
};
const set = commands(
  {
    stash: { flags },
    "stash pop": { args: { how: arg.choice(["fast", "--all"], { optional: true }) }, flags },
    push: {
      args: { n: arg.int({ default: 1, skip: true }), op: arg.operand({ operators: ["add"] }) },
      flags,
    },
    aim: [{ args: { x: arg.int() }, flags }, { args: { how: arg.choice(["fast"]) } }],
  },
  { help: true },
);

const words = `pop ppo fast fsat very 5 $add $ad -- - -a -v -m -e -n -av -aa -ae -mfsat -mf -hi -h -all --all
  --al --alll --no-al --no-all --verbos --verbos=2 --mod=fast --mode --extra --extr --lines --hepl —all —ex "x`;
const line = fc
  .tuple(
    fc.constantFrom("stash", "stsah", "stash pop", "push", "aim", "help"),
    fc.array(fc.constantFrom(...words.split(/\s+/), ""), { maxLength: 4 }),
  )
  .map((parts) => parts.flat().join(" "));

describe.each(engines)("%s", (_, on) => {
  const parser = on(set);
  /** Tries each text in place of `typed` from `start` on, and returns how many there were. */
  const tried = (typed: string, offers: readonly { text: string; start: number }[]) => {
    for (const { text, start } of offers) {
      const mended = typed.slice(0, start) + text;
      const result = parser.parse(mended);
      expect(result.ok ? mended.length : result.errors[0].start, mended).toBe(mended.length);
    }
    return offers.length;
  };

  test("a suggestion parses", () => {
    let count = 0;
    for (const typed of fc.sample(line, { seed: 37, numRuns: 2000 })) {
      const result = parser.parse(typed);
      const [{ start = 0, suggestions = [] } = {}] = result.ok ? [] : result.errors;
      count += tried(
        typed,
        suggestions.map((text) => ({ text, start })),
      );
    }
    expect(count).toBeGreaterThan(300);
  });

  test("a completion parses", () => {
    let count = 0;
    for (const typed of fc.sample(line, { seed: 38, numRuns: 2000 }))
      count += tried(
        typed,
        complete(parser, typed).filter(({ text }) => text),
      );
    expect(count).toBeGreaterThan(300);
  });
});
