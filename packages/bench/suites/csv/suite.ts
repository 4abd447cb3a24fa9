import { csv } from "@pairsec/examples/csv/grammar.ts";
import { megabytes, type Suite } from "../../src/suite.ts";
import { inputs, type Table } from "./inputs.ts";

/** Every contestant gives arrays of strings, and is told the separator. */
export const suite: Suite<Table> = {
  inputs,
  fromFile(bytes) {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return { text, rows: () => csv.parseOrThrow(text) };
  },
  size: ({ text }) => megabytes(text),
  unit: "MB",
  expected: ({ rows }) => rows(),
  contestants: {
    compiled: async ({ text }) => {
      const parser = (await import("pairsec/compile")).compile(csv);
      return { run: () => parser.parseOrThrow(text) };
    },
    udsv: async ({ text }) => {
      const { inferSchema, initParser } = await import("udsv");
      // Its code is generated once, outside the timing, as ours is. No row is taken for a header.
      const schema = { ...inferSchema(text, { col: ",", encl: '"' }), skip: 0 };
      const parser = initParser(schema);
      return { run: () => parser.stringArrs(text) };
    },
    papaparse: async ({ text }) => {
      const { default: Papa } = await import("papaparse");
      const run = (): string[][] => {
        const { data } = Papa.parse<string[]>(text, { delimiter: "," });
        // It takes the last line break for the start of a row. `skipEmptyLines` would cost it a pass.
        if (data.at(-1)?.join() === "") data.pop();
        return data;
      };
      return { run };
    },
    interpreted: async ({ text }) => ({ run: () => csv.parseOrThrow(text) }),
    chevrotain: async ({ text }) => {
      const { parse } = await import("./chevrotain.ts");
      return { run: () => parse(text) };
    },
  },
  targets: [
    { of: "compiled", to: "papaparse", atLeast: 3 },
    { of: "compiled", to: "udsv", atLeast: 0.5 },
    { of: "compiled", to: "chevrotain" },
    { of: "interpreted", to: "chevrotain" },
  ],
};
