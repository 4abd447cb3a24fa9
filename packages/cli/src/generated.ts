// The modules that `pairsec compile` writes.
import { readFile } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import process from "node:process";
import { generatedFor } from "@pairsec/compiler/module";
import { isStackOverflow } from "@pairsec/core/layers";
import { stringLiteral } from "@pairsec/core/text";
import { Failure, reasonOf } from "./failure.ts";
import type { Grammar } from "./load.ts";

const FIRST_LINE = /^\uFEFF?\/\/ Written by pairsec compile from (".*")\. Do not edit\.\r?\n/;

/** The text of the module, less its last line break. It is valid as JavaScript and as TypeScript. */
export function moduleFor(grammar: Grammar): string {
  const { specifier } = grammar;
  // The file goes to other machines, where the folders above this one are not the same.
  const source = isAbsolute(specifier)
    ? relative(process.cwd(), specifier).replaceAll(sep, "/")
    : specifier;
  return `// Written by pairsec compile from ${stringLiteral(source)}. Do not edit.\n${codeFor(grammar)}`;
}

function codeFor({ parser, name }: Grammar): string {
  try {
    return `// @ts-nocheck\n/* eslint-disable */\nexport default ${generatedFor(parser)};`;
  } catch (error) {
    if (isStackOverflow(error)) throw new Failure(`${name} is nested too deeply to be compiled`);
    throw error;
  }
}

async function textOf(file: string): Promise<string> {
  return readFile(file, "utf8").catch((error: unknown) => {
    throw new Failure(`cannot read ${file}: ${reasonOf(error)}`);
  });
}

/** The `MODULE[#export]` that a file says it was written from. */
export async function sourceOf(file: string): Promise<string> {
  const [, literal] = FIRST_LINE.exec(await textOf(file)) ?? [];
  try {
    return JSON.parse(literal) as string;
  } catch {
    throw new Failure(`${file} does not say what it was written from`, [
      `Name the grammar: pairsec compile MODULE --check ${file}`,
    ]);
  }
}

/** Whether a file holds just the code that would now be written, whatever a checkout did to its line breaks. */
export async function isCurrent(file: string, grammar: Grammar): Promise<boolean> {
  const code = (await textOf(file)).replace(FIRST_LINE, "").replaceAll("\r\n", "\n");
  return code.trimEnd() === codeFor(grammar);
}
