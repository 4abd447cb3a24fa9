import ts from "typescript";
import { entries, type Item, membersOf, unexportedTypes } from "./exports.ts";
import { keywordOf, signatureOf } from "./signature.ts";

/** Everything that the compatibility promise covers of the types, a line for each signature or member. */
export function snapshot(): string {
  const sections = [
    ...entries.map(({ specifier, items }) => section(specifier, items)),
    section("Not exported, but part of the types above", unexportedTypes()),
  ];
  return sections.join("\n");
}

function section(title: string, items: Item[]): string {
  const lines = items.flatMap(({ declarations }) => declarations.flatMap(linesOf));
  return `# ${title}\n\n${lines.join("\n")}\n`;
}

function linesOf(node: ts.Declaration): string[] {
  const members = membersOf(node).map((member) => `  ${signatureOf(member)}`);
  const signature = signatureOf(node);
  const isSpeltBelow = ts.isTypeAliasDeclaration(node) && members.length > 0;
  return [
    `${keywordOf(node)} ${isSpeltBelow ? signature.split(" = {")[0] : signature}`,
    ...members,
  ];
}
