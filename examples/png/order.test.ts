import { engines } from "@pairsec/testing";
import { print } from "pairsec";
import { describe, expect, test } from "vitest";
import { png } from "./grammar.ts";
import { chunkOf, data, end, fileOf, headerOf, palette } from "./samples.ts";

const SAMPLES: Record<string, Buffer> = {
  PLTE: palette,
  IDAT: data,
  tEXt: chunkOf("tEXt", "a\0b"),
};

describe.each(engines)("the order of chunks, %s", (_, engine) => {
  const parser = engine(png);

  /** "ok", or the fault of a file with these chunks, and which of them it blames. */
  function verdict(types: string, color = 2) {
    const chunks = types.split(" ").map((type) => SAMPLES[type] ?? chunkOf(type));
    const file = new Uint8Array(fileOf(headerOf(8, color), ...chunks, end));
    const result = parser.parse(file);
    if (result.ok) {
      expect(print(parser, result.value)).toEqual({ ok: true, value: file });
      return "ok";
    }
    const { start, message } = result.errors[0];
    const blamed = chunks.findIndex(
      (_, at) => 33 + Buffer.concat(chunks.slice(0, at)).length === start,
    );
    return `${blamed}: ${message}`;
  }

  const everywhere = (type: string) =>
    [`${type} PLTE IDAT`, `PLTE ${type} IDAT`, `PLTE IDAT ${type}`].map((types) => verdict(types));
  const late = (type: string) => `2: ${type} must come before IDAT`;

  test.each(["cHRM", "cICP", "cLLI", "gAMA", "iCCP", "mDCV", "sBIT", "sRGB"])(
    "%s stands once, before PLTE",
    (type) => {
      expect(everywhere(type)).toEqual(["ok", `1: ${type} must come before PLTE`, late(type)]);
      expect(verdict(`${type} ${type} IDAT`)).toBe(`1: there may be only one ${type}`);
    },
  );

  test.each(["bKGD", "hIST", "tRNS"])("%s stands once, between PLTE and IDAT", (type) => {
    expect(everywhere(type)).toEqual([`0: ${type} must come after PLTE`, "ok", late(type)]);
    expect(verdict(`PLTE ${type} ${type} IDAT`)).toBe(`2: there may be only one ${type}`);
  });

  test.each(["acTL", "eXIf", "pHYs"])("%s stands once, before IDAT", (type) => {
    expect(everywhere(type)).toEqual(["ok", "ok", late(type)]);
    expect(verdict(`${type} PLTE ${type} IDAT`)).toBe(`2: there may be only one ${type}`);
  });

  test.each([
    ["bKGD tRNS IDAT", "ok"],
    ["sPLT PLTE sPLT IDAT", "ok"],
    ["tEXt miNe IDAT IDAT tEXt miNe tIME", "ok"],
    ["acTL fcTL IDAT fcTL fdAT fdAT fcTL fdAT", "ok"],
    ["IDAT tRNS", "1: tRNS must come before IDAT"],
    ["IDAT sPLT", "1: sPLT must come before IDAT"],
    ["bKGD IDAT PLTE", "2: PLTE must come before IDAT"],
    ["hIST IDAT", "0: hIST needs a PLTE before it"],
    ["tIME IDAT tIME", "2: there may be only one tIME"],
    ["acTL fcTL fcTL IDAT", "2: only one fcTL may come before IDAT"],
    ["acTL fcTL fdAT IDAT", "2: fdAT must come after IDAT"],
  ])("%s is %s", (types, expected) => {
    expect(verdict(types)).toBe(expected);
  });

  test.each([4, 6])("colour type %i has no tRNS", (color) => {
    expect(verdict("tRNS IDAT", color)).toBe(
      "0: an image with an alpha channel may not have a tRNS",
    );
  });
});
