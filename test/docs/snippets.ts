import { readFileSync } from "node:fs";
import { entryPoints } from "@pairsec/tooling/project";
import ts from "typescript";
import { fencesOf } from "./markdown.ts";
import type { Page } from "./pages.ts";
import { nodesIn, parseModule } from "./program.ts";

/** One `ts` fence, which is a module of its own. */
export interface Snippet {
  place: string;
  /** Padded, so that its lines have the numbers that they have on the page. */
  code: string;
  runs: boolean;
  /** The `text` fence straight after it: all that it may log. */
  output: string;
}

export function snippetsOf({ file, text }: Page): Snippet[] {
  return fencesOf(text).flatMap(({ info, content, line }, i, fences) => {
    if (!/^(ts|typescript|js|javascript)x?\b/.test(info)) return [];
    const place = `${file}:${line}`;
    if (info !== "ts" && info !== "ts no-run")
      throw new Error(`${place}: mark a snippet "ts" or "ts no-run", not "${info}"`);
    const next = fences[i + 1];
    const output = next?.adjoins && next.info === "text" ? next.content : "";
    return { place, code: "\n".repeat(line) + content, runs: info === "ts", output };
  });
}

/** For the example of a doc comment, which uses pairsec's exports without importing them. */
export function withImports(code: string): string {
  const module = parseModule(code);
  const free = new Set(identifiersIn(module));
  for (const name of module.statements.flatMap(declaredBy)) free.delete(name);
  const imports = exported
    .filter(({ name }) => free.delete(name))
    .map(({ name, isType, from }) => `import { ${isType ? "type " : ""}${name} } from "${from}";`);
  return imports.join(" ") + code;
}

const exported = entryPoints.flatMap(({ specifier, source }) =>
  nodesIn(parseModule(readFileSync(source, "utf8")))
    .filter(ts.isExportSpecifier)
    .map((node) => ({
      name: node.name.text,
      isType: ts.isTypeOnlyExportDeclaration(node),
      from: specifier,
    })),
);

function declaredBy(statement: ts.Statement): string[] {
  if (ts.isImportDeclaration(statement)) return identifiersIn(statement);
  const declarations = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations
    : [statement as ts.DeclarationStatement];
  return declarations.flatMap(({ name }) => (name ? identifiersIn(name) : []));
}

function identifiersIn(node: ts.Node): string[] {
  return nodesIn(node).flatMap((part) => (ts.isIdentifier(part) ? part.text : []));
}
