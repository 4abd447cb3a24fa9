import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each folder may import only those before it. */
const ORDER = [
  "text",
  "sets",
  "regex",
  "graph",
  "run",
  "analysis",
  "diagnostics",
  "interpreter",
  "parser",
  "recovery",
  "completion",
  "printer",
  "combinators",
  "generated",
  "doors",
  "index.ts",
];

const source = new URL("../src/", import.meta.url);
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.replaceAll("\\", "/"));
const imports = files.flatMap((file) => {
  const text = readFileSync(new URL(file, source), "utf8");
  return Array.from(text.matchAll(/^\S.* from "(.*)";$/gm), ([, target]) => ({ file, target }));
});
const folderOf = (file: string) => file.split("/")[0];

test("imports run one way", () => {
  expect(new Set(files.map(folderOf))).toEqual(new Set(ORDER));
  const rankOf = (file: string) => ORDER.indexOf(folderOf(file));
  const own = imports.filter(({ target }) => target.startsWith("."));
  const upward = own.filter(
    ({ file, target }) => rankOf(posix.join(file, "..", target)) > rankOf(file),
  );
  expect(own.length).toBeGreaterThan(files.length);
  expect(upward).toEqual([]);
});

test("one folder knows the syntax of a regex", () => {
  const readers = imports.filter(({ target }) => target.includes("regexpp"));
  expect([...new Set(readers.map(({ file }) => folderOf(file)))]).toEqual(["regex"]);
});
