import { engines, errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { csv, row } from "./grammar.ts";
import { spectrum } from "./spectrum.ts";

describe.each(engines)("%s", (_, engine) => {
  const parser = engine(csv);

  test.each([
    ["", []],
    ["a,b", [["a", "b"]]],
    ["a\r\nb\rc\n", [["a"], ["b"], ["c"]]],
    [',"",\n\n', [["", "", ""], [""]]],
    ['"a,""b""\r\n", c ', [['a,"b"\r\n', " c "]]],
    ['5" disk,😀', [['5" disk', "😀"]]],
  ])("reads %j", (text, rows) => {
    expect(parser.parseOrThrow(text)).toEqual(rows);
  });

  test.each([
    ['a\nb,"c\nd\n', "a quote is never closed"],
    ['a\nb,"c""\n', "a quote is never closed"],
    ['a\nb,"c\n"d",e', "a quote is not closed at the end of its cell"],
  ])("blames the opening quote of %j", (text, message) => {
    expect(errorOf(parser.parse(text))).toMatchObject({ message, line: 2, column: 3 });
  });

  test("takes another separator, and quotes as text", () => {
    expect(engine(row("\t", false)).parseOrThrow('"a\tb,c\n')).toEqual(['"a', "b,c"]);
  });

  test("reads back any table", () => {
    const cell = fc.string({ unit: fc.constantFrom("a", ",", '"', "\n", "\r", " ", "😀") });
    const write = (text: string) =>
      /[,"\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    fc.assert(
      fc.property(fc.array(fc.array(cell, { minLength: 1 })), (rows) => {
        const text = rows.map((cells) => `${cells.map(write).join()}\r\n`).join("");
        expect(parser.parseOrThrow(text)).toEqual(rows);
      }),
      { seed: 1 },
    );
  });

  test.skipIf(!spectrum().length)("passes csv-spectrum (needs PAIRSEC_CORPUS)", () => {
    for (const { name, text, records } of spectrum()) {
      const [header, ...rows] = parser.parseOrThrow(text);
      const keyed = (cells: string[]) =>
        Object.fromEntries(cells.map((cell, at) => [header[at], cell]));
      expect(rows.map(keyed), name).toEqual(records);
    }
  });
});
