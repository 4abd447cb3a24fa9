import { anyChar, terminated } from "@pairsec/core";
import { decodeText, stream } from "@pairsec/stream";
import { errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { collect, cutAt, cutEvery, thenSilent } from "./chunks.ts";

const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");

test.each([
  ["", undefined, ""],
  ["efbbbf 61", undefined, "a"],
  ["efbbbf efbbbf", undefined, "\ufeff"],
  ["fffe 6100 3dd8 00de", undefined, "a😀"],
  ["feff 0061", undefined, "a"],
  ["efbbbf c3a9", "windows-1252", "é"],
  ["80 93 e9", "latin1", "€“é"],
  ["efbb", "windows-1252", "ï»"],
  ["93fa 967b", "shift_jis", "日本"],
  ["6100", "utf-16le", "a"],
])("decodes %s as %s", (digits, encoding, value) => {
  expect(decodeText(hex(digits), { encoding })).toEqual({ ok: true, value, end: value.length });
});

test.each([
  ["61 0d0a c3a9 e9 62", undefined, "a\r\né", 2, 2, "UTF-8"],
  ["61 e282", undefined, "a", 1, 2, "UTF-8"],
  ["ef", undefined, "", 1, 1, "UTF-8"],
  ["fffe 6100 3dd8 6100", undefined, "a", 1, 2, "UTF-16LE"],
  ["feff 0061 00", undefined, "a", 1, 2, "UTF-16BE"],
  ["0a 93fa 93", "shift_jis", "\n日", 2, 2, "shift_jis"],
])("refuses %s as %s", (digits, encoding, partial, line, column, name) => {
  const result = decodeText(hex(digits), { encoding });
  expect(result).toMatchObject({ partial, errors: [{ start: partial.length, line, column }] });
  expect(errorOf(result).message).toMatch(new RegExp(`^not valid ${name}.*encoding option`));
});

test("finds an invalid byte far into a large input", () => {
  const text = "€\n".repeat(50_000);
  const result = decodeText(Buffer.concat([Buffer.from(text), hex("ff")]));
  expect(errorOf(result)).toMatchObject({ start: text.length, line: 50_001, column: 1 });
});

test("a stream yields the items before an invalid byte, and then its error, at once", async () => {
  const results = await collect(
    stream(terminated(/.*/, "\n"), thenSilent([hex("61 0a 62 e9 0a")])),
  );
  expect(results).toMatchObject([{ value: "a" }, { errors: [{ start: 3, line: 2, column: 2 }] }]);
});

test.each([
  ["utf-8", "61,0a,efbbbf,c3a9,e282ac,f09f9880,e2,80,eda080,ff,fe"],
  ["utf-16le", "6100,0a00,fffe,3dd800de,3dd8,00de,61"],
  ["utf-16be", "0061,feff,d83dde00,d83d,00"],
  ["windows-1252", "61,80,e9,ef,bb,ff"],
  ["shift_jis", "61,93fa,967b,93,ff"],
  ["gb18030", "61,c4e3,9439fc36,81308130,81,30"],
  ["euc-jp", "61,c6fc,8fb0a1,8e"],
  ["iso-2022-jp", "61,1b2442467c4b5c1b2842,1b2442,467c,1b,80"],
])("%s decodes alike however it is cut", async (encoding, pieces) => {
  const inputs = fc.array(fc.constantFrom(...pieces.split(",")), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(inputs, fc.array(fc.nat(), { maxLength: 4 }), async (parts, offsets) => {
      const bytes = hex(parts.join(""));
      const whole = decodeText(bytes, { encoding });
      const expected = whole.ok ? [...whole.value] : [...(whole.partial ?? ""), whole.errors[0]];
      for (const chunks of [cutAt(bytes, offsets), cutEvery(bytes, 1)]) {
        const results = await collect(stream(anyChar, chunks, { encoding }));
        expect(results.map((result) => (result.ok ? result.value : result.errors[0]))).toEqual(
          expected,
        );
      }
    }),
    { seed: 5, numRuns: Number(process.env.RUNS ?? 200) },
  );
});
