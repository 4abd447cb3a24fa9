import { json } from "../../../../examples/json/grammar.ts";

export const parse = (text: string): unknown => json.parseOrThrow(text);
