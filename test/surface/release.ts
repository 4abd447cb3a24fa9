// Reads a snapshot, as snapshot.ts writes it, back into declarations.
import ts from "typescript";
import { nodesIn, parseModule } from "../docs/program.ts";

export type Named =
  | ts.FunctionDeclaration
  | ts.VariableDeclaration
  | ts.ClassDeclaration
  | ts.InterfaceDeclaration
  | ts.TypeAliasDeclaration;

export interface Entry {
  name: string;
  /** Its entry point. A type that is not exported has none. */
  specifier: string | undefined;
  node: Named;
}

export function readRelease(snapshot: string): Entry[] {
  return snapshot
    .split(/^# /m)
    .slice(1)
    .flatMap((section) => {
      const [title, ...blocks] = section.trim().split(/\n+(?=\S)/);
      const specifier = title.includes(" ") ? undefined : title;
      return blocks.map(declarationOf).map((node) => ({ name: nameOf(node), specifier, node }));
    });
}

const nameOf = (node: Named) => (node.name as ts.Identifier).text;

function declarationOf(block: string): Named {
  const [head, ...members] = block.split("\n");
  const isAlias = head.startsWith("type ");
  const hasBody = /^(interface|class) /.test(head) || members.length > 0;
  const text = hasBody ? `${head}${isAlias ? " =" : ""} {${members.join(";")} }` : head;
  const [statement] = parseModule(text).statements;
  return ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as Named);
}

export const isValue = (node: Named) =>
  !ts.isInterfaceDeclaration(node) && !ts.isTypeAliasDeclaration(node);

/** Whether programs give values of a type to the library, or receive them from it. */
export type Role = "given" | "received";

/** The roles of each named type. A parameter turns one role into the other. */
export function rolesIn(entries: Entry[]): Map<string, Set<Role>> {
  const roles = new Map(entries.map(({ name }) => [name, new Set<Role>()]));
  const visit = (name: string, role: Role) => {
    if (roles.get(name)?.has(role) !== false) return;
    roles.get(name)?.add(role);
    for (const { node } of entries.filter((entry) => entry.name === name)) {
      for (const mention of nodesIn(node).filter(isMention))
        visit(mention.getText(), roleAt(mention, role));
    }
  };
  for (const { name, node } of entries) if (isValue(node)) visit(name, "received");
  return roles;
}

const isMention = (node: ts.Node) =>
  ts.isIdentifier(node) &&
  (ts.isTypeReferenceNode(node.parent) || ts.isExpressionWithTypeArguments(node.parent));

function roleAt(node: ts.Node, outer: Role): Role {
  if (!node.parent) return outer;
  const role = roleAt(node.parent, outer);
  const isInput =
    ts.isParameter(node) || (ts.isTypeParameterDeclaration(node) && ts.isFunctionLike(node.parent));
  if (!isInput) return role;
  return role === "given" ? "received" : "given";
}
