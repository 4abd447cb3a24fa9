import { join } from "node:path";
import { entryPoints, root } from "@pairsec/tooling/project";
import ts from "typescript";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

/** Where a module that exists only in memory seems to be. */
export const pathFor = (name: string): string => join(root, "test", name).replaceAll("\\", "/");
const pathOf = (index: number): string => pathFor(`module-${index}.ts`);

/**
 * Loads the entry points' sources, and `modules` beside them, with the repository's strict settings.
 * `replaced` gives another text for a file.
 */
export function programOf(modules: readonly string[] = [], replaced = new Map<string, string>()) {
  const texts = new Map(modules.map((text, i) => [pathOf(i), text]));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => texts.get(path) ?? replaced.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => replaced.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram(
    [...entryPoints.map(({ source }) => source), ...texts.keys()],
    { ...options, moduleDetection: ts.ModuleDetectionKind.Force },
    host,
  );
  const files = modules.map((_, i) => program.getSourceFile(pathOf(i)) as ts.SourceFile);
  return { program, checker: program.getTypeChecker(), files };
}

export function typeErrorsOf(program: ts.Program, file: ts.SourceFile): string[] {
  const all = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return all.map(({ start = 0, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `line ${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
  });
}

/** `node` and everything under it. */
export function nodesIn(node: ts.Node): ts.Node[] {
  const nodes = [node];
  for (const parent of nodes) parent.forEachChild((child) => void nodes.push(child));
  return nodes;
}

export function parseModule(code: string): ts.SourceFile {
  return ts.createSourceFile("module.ts", code, ts.ScriptTarget.Latest, true);
}
