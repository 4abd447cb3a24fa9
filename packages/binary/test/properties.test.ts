import { compile } from "@pairsec/compiler";
import { measure, print, printInto } from "@pairsec/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { binaryFormats, canonicalFormats, type Format, textFormats } from "./formats.ts";
import { printed, unverified } from "./support.ts";

const runs = { seed: 1, numRuns: Number(process.env.PAIRSEC_RUNS ?? 300) };

/** A format with some of its values; and with `strays`, some that are not its own. */
function withValues<I>(formats: fc.Arbitrary<Format<I>>, strays: boolean) {
  return formats.chain((format) => {
    const stray = strays
      ? [formats.chain(({ values }) => values), fc.anything({ maxDepth: 1, withBigInt: true })]
      : [];
    return fc.tuple(fc.constant(format), fc.tuple(format.values, format.values, ...stray));
  });
}

/** The callbacks of these formats are typed for their own values, and may trip over a stray one. */
function tolerantly<R>(attempt: () => R): R | { ok: false } {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof TypeError && /inner/.test(error.message)) return { ok: false };
    throw error;
  }
}

test.each<[string, fc.Arbitrary<Format<never>>]>([
  ["text", textFormats],
  ["bytes", binaryFormats],
])("printed %s parses back equal, and is as long as measured", (_, formats) => {
  const outcomes = { printed: 0, refused: 0 };
  const holds = ([{ parser }, values]: [Format<never>, unknown[]]) => {
    const compiled = compile(parser);
    for (const value of values) {
      const result = tolerantly(() => print(parser, value));
      const measured = tolerantly(() => measure(compiled, value));
      outcomes[result.ok ? "printed" : "refused"]++;
      expect(measured).toEqual(
        result.ok ? { ok: true, value: (result.value as string).length } : result,
      );
      if (!result.ok) continue;
      expect(parser.parseOrThrow(result.value)).toEqual(value);
      expect(compiled.parseOrThrow(result.value)).toEqual(value);
      expect(print(parser, value, unverified)).toEqual(result);
    }
  };
  fc.assert(fc.property(withValues(formats, true), holds), runs);
  expect(Math.min(outcomes.printed, outcomes.refused)).toBeGreaterThan(runs.numRuns);
});

test("a canonical format prints all its values, and whatever it parsed byte for byte", () => {
  let accepted = 0;
  const holds = (
    [{ parser }, values]: [Format<Uint8Array>, unknown[]],
    at: number,
    byte: number,
  ) => {
    const compiled = compile(parser);
    for (const value of values) {
      const valid = printed(parser, value, unverified);
      expect(compiled.parseOrThrow(valid)).toEqual(value);
      const changed = valid.map((old, index) => (index === at % valid.length ? byte : old));
      const result = parser.parse(changed);
      expect(compiled.parse(changed)).toEqual(result);
      if (!result.ok) continue;
      accepted++;
      expect(printed(parser, result.value, unverified)).toEqual(changed);
    }
  };
  fc.assert(fc.property(withValues(canonicalFormats, false), fc.nat(), fc.nat(255), holds), runs);
  expect(accepted).toBeGreaterThan(runs.numRuns / 2);
});

test("every truncation of a canonical format is a diagnostic", () => {
  const holds = ([{ parser }, [value]]: [Format<Uint8Array>, unknown[]]) => {
    const valid = printed(parser, value);
    const compiled = compile(parser);
    for (let end = 0; end < valid.length; end++) {
      // A view, so that reading past the end would find the missing bytes.
      const results = [parser, compiled].map((engine) =>
        engine.parsePrefix(valid.subarray(0, end)),
      );
      expect(results.map((result) => !result.ok && result.errors[0].kind)).toEqual([
        "syntax",
        "syntax",
      ]);
    }
  };
  fc.assert(fc.property(withValues(canonicalFormats, false), holds), runs);
});

test("printInto writes just the printed bytes, or nothing", () => {
  const holds = (
    [{ parser }, values]: [Format<Uint8Array>, unknown[]],
    size: number,
    offset: number,
  ) => {
    for (const value of values) {
      const buffer = new Uint8Array(size).fill(0xaa);
      const expected = buffer.slice();
      const output = tolerantly(() => print(parser, value));
      const fits = output.ok && offset + output.value.length <= size;
      if (fits) expected.set(output.value, offset);
      const result = tolerantly(() => printInto(parser, value, buffer, offset));
      expect(result).toMatchObject(fits ? { value: offset + output.value.length } : { ok: false });
      expect(buffer).toEqual(expected);
    }
  };
  fc.assert(fc.property(withValues(binaryFormats, true), fc.nat(60), fc.nat(8), holds), runs);
});
