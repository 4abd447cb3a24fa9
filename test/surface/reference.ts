import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import ts from "typescript";
import { entries, type Item, membersOf, unexportedTypes } from "./exports.ts";
import { keywordOf, signatureOf } from "./signature.ts";

const INTRODUCTION = `# Reference

Every export, by entry point and then by name. Your editor shows the same text, with an example. To
find a combinator by what it does, see [Which combinator?](combinators.md)

In a signature, \`T\` is a value, \`I\` is an input (a string, a \`Uint8Array\` or \`Tokens\`), and \`P\` is a
parser, or a string or RegExp that stands for one. Where a function has a signature for any input
and one for text, the latter also takes strings and RegExps. An option that is \`undefined\` has its
default.

This page is [made from the doc comments](contributing.md#commands); edit those.`;

/** The text of docs/reference.md. */
export function reference(): string {
  const contents = entries.map(({ specifier }) => `[${specifier}](#${specifier.replace("/", "")})`);
  const blocks = [INTRODUCTION, contents.join(" · ")];
  const listed = new Map<ts.Declaration, string>();
  for (const { specifier, items: all } of entries) {
    // A type that two entry points export is described at the first.
    const repeated = all.filter(({ declarations }) => listed.has(declarations[0]));
    const items = all.filter((item) => !repeated.includes(item));
    for (const { declarations } of items) listed.set(declarations[0], specifier);
    const values = items.filter(({ isValue }) => isValue);
    const types = items.filter(({ isValue }) => !isValue);
    blocks.push(`## ${specifier}`, listOf(values));
    if (types.length) blocks.push(`### Types of ${specifier}`, listOf(types));
    const others = repeated.map(
      ({ name, declarations }) => `**${name}** of ${listed.get(declarations[0])}`,
    );
    if (others.length) blocks.push(`It also exports ${others.join(", ")}.`);
  }
  const helpers = unexportedTypes().filter((item) => !isTypeOfArg(item));
  blocks.push("## Types that are named above, but not exported", listOf(helpers));
  return formatted(`${blocks.join("\n\n")}\n`);
}

/** Its members are listed under `arg`. */
const isTypeOfArg = ({ name }: Item): boolean => name === "ArgTypes";

function listOf(items: Item[]): string {
  return items.flatMap(entryOf).join("\n");
}

function entryOf({ name, declarations }: Item): string[] {
  const [first] = declarations;
  const owner = name === "arg" ? unexportedTypes().find(isTypeOfArg)?.declarations[0] : first;
  const members = ts.isTypeAliasDeclaration(first) ? [] : membersOf(owner as ts.Declaration);
  const signatures = declarations.map((node) => code(`${keywordOf(node)} ${signatureOf(node)}`));
  const lines = [`**${name}**: ${proseOf(first)}`.replace(/: $/, ""), ...signatures];
  return [
    `- ${lines.join("\\\n  ")}`,
    ...members.map((node) => `  - ${[code(signatureOf(node)), proseOf(node)].join(" ").trim()}`),
  ];
}

/** A doc comment on one line, without its example. */
export function proseOf(node: ts.Declaration): string {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.comment;
  return (ts.getTextOfJSDocComment(comment) ?? "").replace(/\s*\n\s*/g, " ");
}

function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

function formatted(input: string): string {
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "format", "--stdin-file-path=docs/reference.md"];
  return execFileSync(process.execPath, args, { cwd: root, input, encoding: "utf8" });
}
