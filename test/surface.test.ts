// The exports are kept for ever. After a change: npx vitest run test/surface.test.ts --update
import ts from "typescript";
import { expect, test } from "vitest";
import { exported, unexportedTypes, visiblePartsOf } from "./surface/exports.ts";
import { proseOf, reference } from "./surface/reference.ts";
import { snapshot } from "./surface/snapshot.ts";

test("the exported names and types are those of the snapshot", async () => {
  await expect(snapshot()).toMatchFileSnapshot("surface/exports.txt");
});

test("the reference is up to date", async () => {
  await expect(reference()).toMatchFileSnapshot("../docs/reference.md");
});

test("no public type mentions any", () => {
  const loose = [...exported, ...unexportedTypes()].filter(({ declarations }) =>
    declarations.flatMap(visiblePartsOf).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword),
  );
  expect(loose.map(({ name }) => name)).toEqual([]);
});

test("every export has a doc comment", () => {
  const bare = exported.filter(({ declarations }) => !proseOf(declarations[0]));
  expect(bare.map(({ name }) => name)).toEqual([]);
});

test("every exported value has an example that uses it, and that shows a value or output", () => {
  const lacking = exported.filter(({ name, isValue, declarations }) => {
    const tag = ts.getJSDocTags(declarations[0]).find(({ tagName }) => tagName.text === "example");
    const example = ts.getTextOfJSDocComment(tag?.comment) ?? "";
    // A server takes over the standard streams, so its example can only be type-checked.
    const shows = name === "serve" ? [] : [/^```ts$/m, /\/\/ => |^```text$/m];
    const needs = [new RegExp(`\\b${name}\\b`), ...shows];
    return isValue && !needs.every((pattern) => pattern.test(example));
  });
  expect(lacking.map(({ name }) => name)).toEqual([]);
});
