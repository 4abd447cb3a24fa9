import type { Random } from "@pairsec/testing";
import { eof, succeed } from "pairsec";
import { BYTE_UNITS, byteLeaf, magicLeaf, toBytes, U8 } from "./byte-leaves.ts";
import type { Leaf, Medium } from "./spec.ts";
import { leaf, literalLeaf, TEXT_UNITS, textLeaf, WORDS } from "./text-leaves.ts";
import { TOKEN_UNITS, tokenLeaf, toTokens } from "./token-leaves.ts";

/** All that differs between grammars over text, bytes and tokens. */
export interface MediumModel {
  /** What random inputs are made of. */
  readonly units: readonly string[];
  readonly leaf: (random: Random) => Leaf;
  /** A leaf that matches one fixed, short input. */
  readonly word: (random: Random) => Leaf;
  /** A leaf that yields a small whole number, as a tag or a length does. */
  readonly number?: Leaf;
  /** The real input that a string models. */
  readonly input: (model: string) => unknown;
  /** What `recognize` yields. */
  readonly slice: (model: string, start: number, end: number) => unknown;
  /** The offsets that users see for a span of positions. */
  readonly span: (model: string, start: number, end: number) => { start: number; end: number };
}

const same = (_: string, start: number, end: number): { start: number; end: number } => ({
  start,
  end,
});

const text: MediumModel = {
  units: TEXT_UNITS,
  leaf: textLeaf,
  word: (random) => literalLeaf(random.pick(WORDS) || "b", random.fraction() < 0.2, false),
  input: (model) => model,
  slice: (model, start, end) => model.slice(start, end),
  span: same,
};

const bytes: MediumModel = {
  units: BYTE_UNITS,
  leaf: byteLeaf,
  word: magicLeaf,
  number: U8,
  // A view at an offset, so that an engine that forgets the offset reads the wrong bytes.
  input: (model) => toBytes(`?${model}?`).subarray(1, -1),
  slice: (model, start, end) => toBytes(model.slice(start, end)),
  span: same,
};

const tokens: MediumModel = {
  units: TOKEN_UNITS,
  leaf: tokenLeaf,
  word: tokenLeaf,
  input: toTokens,
  slice: (model, start, end) => [...model.slice(start, end)].join(" "),
  span: (_, start, end) => ({ start: start * 2, end: end > start ? end * 2 - 1 : start * 2 }),
};

export const media: Readonly<Record<Medium, MediumModel>> = { text, bytes, tokens };

export const EOF: Leaf = leaf({
  code: "eof",
  parser: eof,
  name: "end of input",
  samples: [""],
  match: (_, pos, end) => (pos < end ? pos : { end: pos, value: undefined }),
});

export const SUCCEED: Leaf = leaf({
  code: "succeed(0)",
  parser: succeed(0),
  samples: [""],
  match: (_, pos) => ({ end: pos, value: 0 }),
});
