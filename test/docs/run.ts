import { format } from "node:util";
import { root } from "@pairsec/tooling/project";
import ts from "typescript";
import { expect } from "vitest";
import { nodesIn, parseModule } from "./program.ts";
import type { Snippet } from "./snippets.ts";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;

/** Runs a snippet, and throws unless each `// => value` is reached and right, and so is its output. */
export async function runSnippet({ code, output }: Snippet): Promise<void> {
  const unreached = new Set(
    code.split("\n").flatMap((text, i) => (/\/\/\s*=>/.test(text) ? i + 1 : [])),
  );
  const compare = (line: number, actual: unknown, shown: unknown): void => {
    unreached.delete(line);
    expect(actual, `the value on line ${line}`).toStrictEqual(shown);
  };
  let logged = "";
  const log = (...parts: unknown[]): void => {
    logged += `${format(...parts)}\n`;
  };

  const modules = new Map<string, unknown>();
  // A page may import an example, by its path from `docs`.
  for (const { fileName } of ts.preProcessFile(code).importedFiles)
    modules.set(fileName, await import(/* @vite-ignore */ fileName.replace(/^\.\.\//, `${root}/`)));
  const { outputText } = ts.transpileModule(withComparisons(code), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
  });
  const run = AsyncFunction("exports", "require", "console", "__compare", outputText);
  await run({}, (name: string) => modules.get(name), { log }, compare);

  expect([...unreached], "the lines whose value was never compared").toEqual([]);
  expect(logged, "the output").toBe(output);
}

/** Turns each `expression; // => value` into a call of `__compare`. */
function withComparisons(code: string): string {
  const module = parseModule(code);
  const statements = nodesIn(module).filter(ts.isExpressionStatement);
  let result = code;
  for (const statement of statements.sort((a, b) => b.end - a.end)) {
    const shown = /^ \/\/ => (.*)/.exec(code.slice(statement.end))?.[1];
    if (!shown) continue;
    const line = module.getLineAndCharacterOfPosition(statement.end).line + 1;
    const call = `__compare(${line}, (${statement.expression.getText()}), (${shown}));`;
    result = result.slice(0, statement.getStart()) + call + result.slice(statement.end);
  }
  return result;
}
