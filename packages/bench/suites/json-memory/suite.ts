import assert from "node:assert/strict";
import type { ColdSuite, Contestant } from "../../src/suite.ts";
import { suite as json } from "../json/suite.ts";

const SIZE = 50e6;

/** An array of as many copies of `document` as fill `SIZE`, decoded from bytes as a file would be. */
function arrayOf(document: string): { text: string; copies: number } {
  const item = Buffer.from(`,${document}`);
  const copies = Math.ceil(SIZE / item.length);
  const bytes = Buffer.alloc(copies * item.length + 1, item);
  bytes.write("[");
  bytes.write("]", bytes.length - 1);
  return { text: bytes.toString(), copies };
}

function contestant(name: string): Contestant<string> {
  return async (document) => {
    const { text, copies } = arrayOf(document);
    const { run } = await json.contestants[name](text);
    return {
      run,
      check(items: unknown[]) {
        assert.equal(items.length, copies);
        assert.deepEqual([items[0], items.at(-1)], Array(2).fill(json.expected(document)));
      },
    };
  };
}

/** The peak memory of one parse of 50 MB. */
export const suite: ColdSuite<string> = {
  method: "cold",
  measures: ["resident", "heap"],
  processes: 1,
  inputs: json.inputs,
  fromFile: json.fromFile,
  corpus: json.corpus,
  expected: json.expected,
  contestants: Object.fromEntries(
    ["compiled", "interpreted", "hand-written"].map((name) => [name, contestant(name)]),
  ),
  targets: [
    { of: "compiled", to: "hand-written", measure: "resident", eachAtMost: 1.2 },
    { of: "compiled", to: "hand-written", measure: "heap" },
    { of: "interpreted", to: "hand-written", measure: "resident" },
  ],
};
