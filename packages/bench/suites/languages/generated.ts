import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { temporaryFolder } from "@pairsec/tooling/bundle";
import { root } from "@pairsec/tooling/project";
import type { Language } from "./inputs.ts";

/** Has `pairsec compile` write the module for an example, in another process, and gives its address. */
export function writeGenerated(language: Language): string {
  const command = ["scripts/tool.js", "tsx", "packages/cli/src/bin.ts", "compile"];
  const code = execFileSync(process.execPath, [...command, `examples/${language}/grammar.ts`], {
    cwd: root,
  });
  const file = join(temporaryFolder(), `${language}.generated.mjs`);
  writeFileSync(file, code);
  return pathToFileURL(file).href;
}
