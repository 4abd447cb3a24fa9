import { json } from "@pairsec/examples/json/grammar.ts";
import { compile } from "pairsec/compile";

export const compiled = compile(json);

export const parse = (text: string): unknown => compiled.parseOrThrow(text);
