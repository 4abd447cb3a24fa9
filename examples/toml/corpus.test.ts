import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { toml } from "./grammar.ts";
import { toTagged } from "./tagged.ts";

const folder = corpus("toml");

function filesIn(part: string): string[] {
  const root = join(String(folder), part);
  const names = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".toml"),
  );
  expect(names).not.toEqual([]);
  return names.map((name) => join(root, name));
}

/** The suite spells a float or a fraction of a second in its own way. */
function byValue(json: string): unknown {
  return JSON.parse(json, (_, tagged) => {
    const { type, value } = tagged;
    if (typeof type !== "string") return tagged;
    if (type === "float") return { type, value: Number(value.replace("inf", "Infinity")) };
    return type.includes("time") ? { type, value: value.replace(/(\.\d+?)0+\b/, "$1") } : tagged;
  });
}

describe.each(engines)("toml-test, %s", (_, on) => {
  const parser = on(toml);

  test.skipIf(!folder)("each valid file gives its value (needs PAIRSEC_CORPUS)", () => {
    for (const file of filesIn("valid")) {
      const result = parser.parse(readFileSync(file, "utf8"));
      const found = result.ok ? byValue(JSON.stringify(toTagged(result.value))) : result.errors;
      expect(found, file).toEqual(byValue(readFileSync(file.replace(/toml$/, "json"), "utf8")));
    }
  });

  test.skipIf(!folder)("each invalid file is refused (needs PAIRSEC_CORPUS)", () => {
    for (const file of filesIn("invalid")) {
      const bytes = readFileSync(file);
      // What is not UTF-8 never gets as far as the grammar.
      if (isUtf8(bytes)) expect(parser.parse(bytes.toString()).ok, file).toBe(false);
    }
  });
});
