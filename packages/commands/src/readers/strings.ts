import { alt, type Parser } from "pairsec";
import { word } from "../words/quotes.ts";
import { remainder } from "../words/space.ts";
import { offers, type Suggest } from "./offers.ts";
import type { Place, Reader } from "./reader.ts";

export function stringReader(suggest?: Suggest): Reader<string> {
  return {
    expected: "a word",
    at: ({ name, reach }: Place): Parser<string> =>
      suggest ? alt(word(reach), offers(name, reach, suggest)) : word(reach),
    text: String,
  };
}

export function restReader(): Reader<string> {
  return {
    expected: "text",
    at: ({ reach }: Place): Parser<string> => remainder(reach),
    text: String,
    verbatim: true,
  };
}
