import { compile } from "pairsec/compile";
import { json } from "../../../../examples/json/grammar.ts";

export const compiled = compile(json);

export const parse = (text: string): unknown => compiled.parseOrThrow(text);
