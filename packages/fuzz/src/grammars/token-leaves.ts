import type { Random } from "@pairsec/testing";
import type { Token, Tokens } from "pairsec";
import { token } from "pairsec/tokens";
import type { Leaf } from "./spec.ts";

// Each character is a token whose kind is its lower case; letters are also of the category
// "letter". In the source, a space follows each.

export const TOKEN_UNITS: readonly string[] = [..."aaAbb,-"];

function tokenAt(model: string, index: number): Token {
  const text = model[index];
  const categories = /\w/.test(text) ? ["letter"] : [];
  return { kind: text.toLowerCase(), text, start: index * 2, end: index * 2 + 1, categories };
}

export function toTokens(model: string): Tokens {
  return {
    source: model.replace(/./g, "$& "),
    tokens: [...model].map((_, index) => tokenAt(model, index)),
  };
}

export function tokenLeaf(random: Random): Leaf {
  const [kind, text] = random.pick([
    ["a"],
    ["a", "A"],
    ["b"],
    [","],
    ["-"],
    ["letter"],
    ["letter", "b"],
  ]);
  const accepts = (char: string): boolean =>
    (kind === "letter" ? /\w/.test(char) : char.toLowerCase() === kind) && char === (text ?? char);
  return {
    kind: "leaf",
    code: `token(${JSON.stringify([kind, text ?? []].flat()).slice(1, -1)})`,
    parser: token(kind, text),
    name: text === undefined ? kind : JSON.stringify(text),
    samples: TOKEN_UNITS.filter(accepts),
    match: (input, pos, end) =>
      pos < end && accepts(input[pos]) ? { end: pos + 1, value: tokenAt(input, pos) } : pos,
  };
}
