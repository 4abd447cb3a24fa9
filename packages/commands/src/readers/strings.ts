import { alt, type Parser, type Rejection, reject } from "@pairsec/core";
import { word } from "../words/quotes.ts";
import { isSpace, remainder } from "../words/space.ts";
import { offers, type Suggest } from "./offers.ts";
import type { Place, Reader } from "./reader.ts";

export function stringReader(suggest?: Suggest): Reader<string> {
  return {
    id: typeof suggest === "function" ? undefined : JSON.stringify({ suggest }),
    expected: "a word",
    at: ({ name }: Place): Parser<string> => (suggest ? alt(word, offers(name, suggest)) : word),
    shown: () => word,
    text: String,
  };
}

export function restReader(): Reader<string> {
  return {
    id: "rest",
    expected: "text",
    at: ({ name }: Place): Parser<string> =>
      remainder.map(
        (text: string): string => text,
        (text: string): string | Rejection =>
          text === "" || isSpace(text[0]) || isSpace(text[text.length - 1])
            ? reject(`${name} would not read back: it is empty, or begins or ends with a space`)
            : text,
      ),
    shown: () => remainder,
    text: String,
    verbatim: true,
  };
}
