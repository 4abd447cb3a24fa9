import assert from "node:assert/strict";
import type { MedianSuite, Trial } from "../../src/suite.ts";
import { lezerFor } from "../trees/documents.ts";
import { editsIn, inputs, ours, type Typing } from "./typing.ts";

/** Lezer is given the text as an editor gives it, in pieces, so that it need not be joined either. */
async function lezer(typing: Typing): Promise<Trial> {
  const [{ TreeFragment }, parser] = [
    await import("@lezer/common"),
    await lezerFor(typing.language),
  ];
  const text = typing.text(1);
  const [fragments, edits] = [TreeFragment.addTree(parser.parse(text)), editsIn(text, typing)];
  let count = 0;
  return {
    run() {
      const { start, end, text: key } = edits[count++ % edits.length];
      const after = start + key.length;
      const chunk = (from: number): string =>
        from < start
          ? text.slice(from, start)
          : from < after
            ? key
            : text.slice(from - after + end);
      const read = (from: number, to: number): string => {
        const piece = chunk(from).slice(0, to - from);
        return piece && piece + read(from + piece.length, to);
      };
      const input = { length: text.length - end + after, lineChunks: false, chunk, read };
      return parser.parse(
        input,
        TreeFragment.applyChanges(fragments, [
          { fromA: start, toA: end, fromB: start, toB: after },
        ]),
      );
    },
    check: (tree: { length: number }) =>
      assert.equal(tree.length, text.length + (typing.key ? 1 : -1)),
  };
}

/** One keystroke in 1 MB. */
export const suite: MedianSuite<Typing> = {
  method: "median",
  inputs,
  expected: () => undefined,
  contestants: {
    compiled: (typing) => ours(typing, 1, true),
    interpreted: (typing) => ours(typing, 1, false),
    lezer,
  },
  targets: [
    { of: "compiled", to: "lezer", measure: "time", eachAtMost: 1 },
    { of: "interpreted", to: "lezer", measure: "time" },
  ],
};
