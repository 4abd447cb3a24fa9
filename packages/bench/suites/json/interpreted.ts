import { json } from "@pairsec/examples/json/grammar.ts";

export const parse = (text: string): unknown => json.parseOrThrow(text);
