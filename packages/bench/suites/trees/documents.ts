// The texts of the suites on syntax trees, and each side's parser for them.
import type { Parser as LezerParser } from "@lezer/common";
import type { Parser } from "pairsec";
import { inputs as json } from "../json/inputs.ts";
import { standardLibrary } from "../languages/inputs.ts";

export type Language = "json" | "python";

export interface Documents {
  readonly language: Language;
  readonly texts: readonly string[];
}

export const inputs: Readonly<Record<string, () => Documents>> = {
  ...Object.fromEntries(
    Object.entries(json).map(([name, make]) => [
      name,
      () => ({ language: "json", texts: [make()] }),
    ]),
  ),
  python: () => ({ language: "python", texts: standardLibrary().texts }),
};

/** The example's grammar. */
export async function oursFor(language: Language, isCompiled: boolean): Promise<Parser<unknown>> {
  const grammar: Parser<unknown> =
    language === "json"
      ? (await import("@pairsec/examples/json/grammar.ts")).json
      : (await import("@pairsec/examples/python/grammar.ts")).python;
  return isCompiled ? (await import("pairsec/compile")).compile(grammar) : grammar;
}

export async function lezerFor(language: Language): Promise<LezerParser> {
  return (await (language === "json" ? import("@lezer/json") : import("@lezer/python"))).parser;
}
