/// <reference types="vite/client" />
import calc from "@pairsec/examples/calc/grammar.ts?raw";
import tree from "@pairsec/examples/calc/tree.ts?raw";
import graphql from "@pairsec/examples/graphql/grammar.ts?raw";
import graphqlStrings from "@pairsec/examples/graphql/strings.ts?raw";
import graphqlTree from "@pairsec/examples/graphql/tree.ts?raw";
import json from "@pairsec/examples/json/grammar.ts?raw";
import lua from "@pairsec/examples/lua/grammar.ts?raw";
import luaParens from "@pairsec/examples/lua/parens.ts?raw";
import luaTree from "@pairsec/examples/lua/tree.ts?raw";
import quiz from "@pairsec/examples/quiz/grammar.ts?raw";
import { MAIN_FILE, type Program } from "./protocol.ts";
import slides from "./slides.ts?raw";

export interface Draft extends Program {
  readonly input: string;
}

/** Drafts are stored under these names, so none may change. */
export const PRESETS: Readonly<Record<string, Draft>> = {
  Slides: {
    files: { [MAIN_FILE]: slides },
    parser: "slides",
    input:
      '# The opening\ntheme dark --large\nnext\n$note "Ask who has written a parser"\n$wait 2.5\ngoto 12\n',
  },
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
  Lua: {
    files: { [MAIN_FILE]: lua, "parens.ts": luaParens, "tree.ts": luaTree },
    parser: "lua",
    input:
      '-- Counts down.\nlocal function launch(count)\n  while count > 0 do\n    print(count .. "...")\n    count = count - 1\n  end\nend\n',
  },
  GraphQL: {
    files: { [MAIN_FILE]: graphql, "strings.ts": graphqlStrings, "tree.ts": graphqlTree },
    parser: "graphql",
    input:
      'query Moons($first: Int = 4) {\n  planet(name: "Jupiter") {\n    moons(first: $first) { name radius }\n  }\n}\n',
  },
};
