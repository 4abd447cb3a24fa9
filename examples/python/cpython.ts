// How the tests reach their judge.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

function run(args: string[], input: string = ""): string | null {
  const command = process.env.PAIRSEC_PYTHON ?? "python3";
  return spawnSync(command, args, { input, encoding: "utf8", maxBuffer: Number.POSITIVE_INFINITY })
    .stdout;
}

const WHERE =
  "import sys, sysconfig\nif sys.version_info[:2] == (3, 11): print(sysconfig.get_path('stdlib'))";

/** The folder of the standard library. It is empty without a Python 3.11. */
export const library: string = run(["-c", WHERE])?.trim() ?? "";

export const isPythonAtHand: boolean = Boolean(library) || process.env.PAIRSEC_PYTHON !== undefined;
if (!isPythonAtHand)
  console.warn("The tests against CPython are skipped: set PAIRSEC_PYTHON to a Python 3.11.");

/** What a script beside this file says of each of `sources`. */
export function answersOf(script: string, sources: readonly string[]): (string | unknown[])[] {
  return JSON.parse(
    run([fileURLToPath(new URL(script, import.meta.url))], JSON.stringify(sources)) ?? "",
  );
}

/** What CPython checks in the text of a string or a number, and its limits. */
export const BEYOND_SYNTAX: RegExp =
  /f-string|unicode error|value error|bytes can only|null bytes|Exceeds the limit|too many/;
