/// <reference types="vite/client" />
import calc from "@pairsec/examples/calc/grammar.ts?raw";
import tree from "@pairsec/examples/calc/tree.ts?raw";
import json from "@pairsec/examples/json/grammar.ts?raw";
import quiz from "@pairsec/examples/quiz/grammar.ts?raw";
import { MAIN_FILE, type Program } from "./protocol.ts";

export interface Draft extends Program {
  readonly input: string;
}

export const PRESETS: Readonly<Record<string, Draft>> = {
  JSON: {
    files: { [MAIN_FILE]: json },
    parser: "json",
    input:
      '{\n  "name": "pairsec",\n  "tags": ["parse", "print", "draw"],\n  "fast": true,\n  "sizes": { "min": 0.5, "max": 1e3 }\n}',
  },
  Calculator: {
    files: { [MAIN_FILE]: calc, "tree.ts": tree },
    parser: "calc",
    input: "rate = 0.05\n100 * (1 + rate) ^ years  # with interest",
  },
  Commands: {
    files: { [MAIN_FILE]: quiz },
    parser: "controls",
    input: '$add "Largest planet?" Jupiter',
  },
};
