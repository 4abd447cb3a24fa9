// What users can see of the library, as the type checker finds it.

import { entryPoints } from "@pairsec/tooling/project";
import ts from "typescript";
import { programOf } from "../docs/program.ts";

export const { program, checker } = programOf();

export interface Item {
  name: string;
  symbol: ts.Symbol;
  isValue: boolean;
  /** Without the implementation of an overloaded function. */
  declarations: ts.Declaration[];
}

function itemOf(named: ts.Symbol): Item {
  const symbol = named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const all = symbol.declarations ?? [];
  const declarations = all.filter(
    (node) => all.length === 1 || !(ts.isFunctionDeclaration(node) && node.body),
  );
  const isValue = Boolean(symbol.flags & ts.SymbolFlags.Value);
  return { name: named.name, symbol, isValue, declarations };
}

const byName = (a: Item, b: Item): number => a.name.localeCompare(b.name, "en", { numeric: true });

export const entries = entryPoints.map(({ specifier, source }) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(source) as ts.SourceFile);
  const items = checker.getExportsOfModule(module as ts.Symbol).map(itemOf);
  return { specifier, items: items.sort(byName) };
});

export const exported = entries.flatMap(({ items }) => items);

/** The members that are promised: a name that starts with `~` is private, but for `~standard`. */
export function membersOf(node: ts.Node): (ts.TypeElement | ts.ClassElement)[] {
  const owner = ts.isTypeAliasDeclaration(node) ? node.type : node;
  const { members = [] } = owner as { members?: readonly (ts.TypeElement | ts.ClassElement)[] };
  return members.filter(({ name }) => !/^"~(?!standard")|^\[Symbol/.test(name?.getText() ?? ""));
}

/** The parts of a declaration that users see: no body, no default value and no private member. */
export function visiblePartsOf(node: ts.Node): ts.Node[] {
  const { body, initializer, members } = node as {
    [K in "body" | "initializer" | "members"]?: unknown;
  };
  const hidden = new Set([body, initializer, ...((members as ts.Node[]) ?? [])]);
  if (members) for (const member of membersOf(node)) hidden.delete(member);
  const parts = [node];
  node.forEachChild((child) => {
    if (!hidden.has(child)) parts.push(...visiblePartsOf(child));
  });
  return parts;
}

/** The library's types that no entry point exports, but that an export mentions, however remotely. */
export function unexportedTypes(): Item[] {
  const found = new Map(exported.map((item) => [item.symbol, item]));
  for (const { declarations } of found.values()) {
    for (const name of declarations.flatMap(visiblePartsOf).filter(ts.isIdentifier)) {
      const symbol = checker.getSymbolAtLocation(name);
      const item = symbol && itemOf(symbol);
      if (item && isOwnType(item)) found.set(item.symbol, item);
    }
  }
  const isExported = new Set(exported.map(({ symbol }) => symbol));
  return [...found.values()].filter(({ symbol }) => !isExported.has(symbol)).sort(byName);
}

function isOwnType({ symbol, declarations }: Item): boolean {
  const { Class, Interface, TypeAlias } = ts.SymbolFlags;
  if (!(symbol.flags & (Class | Interface | TypeAlias))) return false;
  return !declarations[0].getSourceFile().isDeclarationFile;
}
