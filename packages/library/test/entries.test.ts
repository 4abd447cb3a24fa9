import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const { exports } = JSON.parse(read("package.json"));

// So a package that uses only the main export of another uses only what users can.
test.each(Object.values<string>(exports))("%s passes on all of its package", async (path) => {
  const [, name] = /from "(.*)"/.exec(read(path));
  const entry = await import(/* @vite-ignore */ `../${path}`);
  expect(Object.keys(entry)).not.toEqual([]);
  expect({ ...entry }).toEqual({ ...(await import(/* @vite-ignore */ name)) });
});
