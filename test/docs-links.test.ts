import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { root } from "@pairsec/tooling/project";
import { expect, test } from "vitest";
import { anchorsOf, linksOf } from "./docs/markdown.ts";
import { manualPages, type Page, readPage } from "./docs/pages.ts";

function brokenLinksOf({ file, text }: Page): string[] {
  return linksOf(text).filter((link) => {
    if (/^https?:/.test(link)) return false;
    const [path, anchor] = decodeURI(link).split("#");
    if (!path) return !anchorsOf(text).includes(anchor);
    const target = posix.join(posix.dirname(file), path);
    if (target.startsWith("..") || !existsSync(join(root, target))) return true;
    return anchor !== undefined && !anchorsOf(readPage(target).text).includes(anchor);
  });
}

const [readme, ...pages] = manualPages();

test.each([readme, ...pages])("the links of $file resolve", (page) => {
  expect(brokenLinksOf(page)).toEqual([]);
});

test("the README leads to every page", () => {
  expect(linksOf(readme.text)).toEqual(expect.arrayContaining(pages.map(({ file }) => file)));
});

test("a missing file or anchor is found", () => {
  const sound = ["#a-title", "limits.md", "../README.md#pairsec"];
  const broken = ["#title", "limit.md", "../README.md#nowhere", "../.."];
  const links = [...sound, ...broken].map((link) => `[\`text\`](${link})`);
  const text = ["# A `title`?", "`[code](x)`", ...links].join("\n");
  expect(brokenLinksOf({ file: "docs/page.md", text })).toEqual(broken);
});
