// Declares a node kind that nothing knows, and asks the type checker who minds.
import { join, relative } from "node:path";
import { root } from "@pairsec/tooling/project";
import ts from "typescript";
import { expect, test } from "vitest";
import { programOf, typeErrorsOf } from "./docs/program.ts";

const NODES = join(root, "packages/core/src/graph/node.ts").replaceAll("\\", "/");

/** The walks and layers that decide about every kind. */
const ALWAYS = [
  "compiler/src/analysis/edges.ts",
  "compiler/src/emit/node.ts",
  "core/src/analysis/first.ts",
  "core/src/completion/layer.ts",
  "core/src/graph/children.ts",
  "core/src/graph/medium.ts",
  "core/src/printer/context.ts",
  "core/src/printer/prepare.ts",
  "core/src/printer/spelling/search.ts",
  "core/src/recovery/skip.ts",
  "inspect/src/check/emptiness.ts",
  "inspect/src/language/lower.ts",
  "inspect/src/sample/write.ts",
  "stream/src/deciding/engine.ts",
  "syntax/src/grammar/branches.ts",
];

test.each([
  ["Leaf", "Named", ["inspect/src/notation/leaves.ts"]],
  [
    "Composite",
    "Wrapper",
    [
      "core/src/interpreter/copy.ts",
      "core/src/recovery/layer.ts",
      "core/src/recovery/presence.ts",
      "core/src/recovery/sequels.ts",
      "core/src/recovery/trial.ts",
      "inspect/src/check/left-recursion.ts",
      "inspect/src/check/unprintable.ts",
      "inspect/src/notation/describe.ts",
      "inspect/src/notation/sketch.ts",
      "inspect/src/trace.ts",
    ],
  ],
])("a new %s fails the type check wherever it must be decided about", (union, base, others) => {
  const declared = ts.sys
    .readFile(NODES)
    .replace(
      `export type ${union} =`,
      `interface Novel extends ${base} { kind: "novel" }\n$& Novel`,
    );
  const { program } = programOf([], new Map([[NODES, declared]]));
  const minding = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && typeErrorsOf(program, file).length)
    .map(({ fileName }) => relative(join(root, "packages"), fileName).replaceAll("\\", "/"));
  expect(minding.sort()).toEqual([...ALWAYS, ...others].sort());
});

test("a node cannot be made without its kind's meaning", () => {
  const graph = 'import type { Node } from "../packages/core/src/doors/graph.ts";';
  const { program, files } = programOf([`${graph} const end: Node = { kind: "eof", label: "" };`]);
  expect(typeErrorsOf(program, files[0])).toEqual([expect.stringContaining("[made]' is missing")]);
});
