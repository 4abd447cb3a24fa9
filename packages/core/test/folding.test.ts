import { expect, test } from "vitest";
import { foldedCode, isHalf } from "../src/sets/folding.ts";

const all = Array.from({ length: 0x110000 }, (_, code) => code).filter((code) => !isHalf(code));

test("characters that a regex takes for the same are folded alike", () => {
  const cased = all
    .map((code) => String.fromCodePoint(code))
    .filter((char) => /[\p{Cased}\p{CWCF}\p{CWCM}]/iu.test(char));
  const text = cased.join("");
  const apart = cased.filter((char) => {
    const same = text.match(new RegExp(char, "giu")) ?? [];
    return new Set(same.map((one) => foldedCode(one.codePointAt(0)))).size !== 1;
  });
  expect(cased.length).toBeGreaterThan(4000);
  expect(apart).toEqual([]);
});

test("folding keeps a character's length, and changes nothing a second time", () => {
  const odd = all.filter((code) => {
    const once = foldedCode(code);
    return once > 0xffff !== code > 0xffff || foldedCode(once) !== once;
  });
  expect(odd).toEqual([]);
});
