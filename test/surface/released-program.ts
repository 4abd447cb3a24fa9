// Writes the program that does everything a release's declarations allowed.
//
// As in a user's program, the name of an exported type means what it does today. The release's own
// definition is declared as `Old_NAME`, and compared with today's by itself.
import ts from "typescript";
import { type Entry, isValue, type Named, type Role, rolesIn } from "./release.ts";

/** One line of the program, and the export that it is about. */
export interface Line {
  subject: string;
  code: string;
}

/** Only the library makes these, so they may gain members. */
const OPAQUE = ["Parser", "CommandSet", "Operator", "Arg", "Rejection"];

/** The checker cannot compare two computed types in general, so they are compared on examples. */
const EXAMPLES: Record<string, string[]> = {
  Infer: ["Parser<number, Uint8Array>", '"a"', "RegExp", 'Parser<1> | "a"'],
  InputOf: ["Parser<number, Uint8Array>", "Parser<1, unknown>", '"a"', "RegExp"],
  Leb128: ["number", "32", "53", "54", "64"],
  BitFields: ["{ readonly a: 1; readonly _b: 7 }"],
  Tagged: ["{ a: [1, Parser<1, Uint8Array>]; 2: [2, Parser<2, Uint8Array>] }"],
  CommandOf: [
    "{ a: {}; 2: { args: { b: Arg<1>; c: Arg<2 | undefined> }; flags: { d: Arg<boolean> } } }",
  ],
};

/** Likewise these functions. An overload is called with the type arguments that fit it in number. */
const LISTS = [["Parser<1 | 2, Tokens>[]", "Tokens"], ['["a", RegExp, Parser<1>]']];
const CALL_EXAMPLES: Record<string, string[][]> = {
  alt: LISTS,
  seq: LISTS,
  struct: [
    ["{ readonly a: Parser<1, Tokens>; _b: Parser<2, Tokens> }", "Tokens"],
    ['{ readonly a: "a"; _b: RegExp; c: Parser<1> }'],
  ],
};

const list = (nodes: readonly ts.Node[] = [], textOf = (node) => node.getText()) =>
  nodes.map(textOf).join(", ");
const angled = (text: string) => text && `<${text}>`;
const namesOf = (nodes?: readonly ts.Node[]) => list(nodes, ({ name }) => name.getText());

/** Type parameters as a function may have them: with no variance, and no default. */
const generics = (nodes: readonly ts.TypeParameterDeclaration[] = []) =>
  angled(
    list(nodes, (one) => `${one.name.text} extends ${one.constraint?.getText() ?? "unknown"}`),
  );

export function programFor(entries: Entry[]): Line[] {
  const roles = rolesIn(entries);
  const declared = new Set<string>();
  return entries.flatMap(({ name, specifier, node }) => {
    const lines: string[] = [];
    if (!specifier) lines.push(node.getText());
    else {
      // An overload, or a type that two entry points export, has a name that is already taken.
      const alias = declared.has(name) ? ` as ${name}_${declared.size}` : "";
      lines.push(`import ${isValue(node) ? "" : "type "}{ ${name}${alias} } from "${specifier}";`);
      if (isValue(node)) lines.push(...valueUses(name, node, declared.size));
      else if (!alias) lines.push(...typeUses(name, node, roles.get(name) as Set<Role>));
      declared.add(alias || name);
    }
    return lines.map((code) => ({ subject: name, code }));
  });
}

/** Calls `callee` as `signature` allowed. A call is stricter than comparing overloads or methods. */
function call(
  callee: string,
  signature: ts.SignatureDeclaration,
  head = generics(signature.typeParameters),
): string {
  const { typeParameters, parameters, type } = signature;
  const args = list(parameters, (one) => `${one.dotDotDotToken ? "..." : ""}${one.name.getText()}`);
  const required = namesOf(parameters.filter((one) => !one.questionToken));
  const calls = [args, ...(parameters.some((one) => one.questionToken) ? [required] : [])].map(
    (each) => `${callee}${angled(namesOf(typeParameters))}(${each})`,
  );
  return `${head}(${list(parameters)}): (${type?.getText() ?? "unknown"})[] => [${calls}]`;
}

/** Names the old and the present type, whose properties are then compared. */
const pair = (old: string, present: string) => `(null! as [old: ${old}, present: ${present}])`;

function valueUses(name: string, node: Named, id: number): string[] {
  if (ts.isVariableDeclaration(node)) {
    const type = node.type?.getText();
    return [`${name} satisfies ${type};`, `${pair(`${type}`, `typeof ${name}`)};`];
  }
  if (ts.isFunctionDeclaration(node)) {
    const old = `old_${id}`;
    const example = CALL_EXAMPLES[name]?.find(
      ({ length }) => length === node.typeParameters?.length,
    );
    const aliases = example?.map(
      (type, i) => `type ${node.typeParameters?.[i].name.text} = ${type};`,
    );
    const use = aliases ? aliases.join(" ") + call("present", node, "") : call("present", node);
    return [
      // A parameter may have the function's own name.
      `{ const present = ${name}; ${use}; }`,
      `declare ${node.getText().replace(name, old)}; ${pair(`typeof ${old}`, `typeof ${name}`)};`,
    ];
  }
  const constructors = (node as ts.ClassDeclaration).members.filter(ts.isConstructorDeclaration);
  return [
    ...constructors.map((signature) => `${call(`new ${name}`, signature)};`),
    ...typeUses(name, node, new Set(["received"])),
  ];
}

function typeUses(name: string, node: Named, roles: Set<Role>): string[] {
  const { typeParameters = [], members = [] } = node as Partial<ts.InterfaceDeclaration>;
  const declaration = `declare ${node.getText().replace(name, `Old_${name}`)};`;
  if (EXAMPLES[name]) {
    const comparisons = EXAMPLES[name].flatMap((args) =>
      compare(name, "", `<${args}>`, ["given", "received"]),
    );
    return [declaration, ...comparisons];
  }

  const needed: Role[] = OPAQUE.includes(name) ? ["received"] : [...roles];
  const head = generics(typeParameters);
  const args = angled(namesOf(typeParameters));
  const lines = [declaration, ...compare(name, head, args, needed)];
  for (const method of members.filter(ts.isMethodSignature))
    lines.push(
      `${head}(self: ${name}${args}) => ${call(`self.${method.name.getText()}`, method)};`,
    );
  const required = typeParameters.filter((one) => !one.default);
  if (required.length < typeParameters.length)
    lines.push(...compare(name, generics(required), angled(namesOf(required)), needed));
  return lines;
}

/** What was given must still be taken, and what is received must still be what it was. */
function compare(name: string, head: string, args: string, roles: Role[]): string[] {
  const [old, present] = [`Old_${name}${args}`, `${name}${args}`];
  const conversions = roles.map((role) => {
    const [from, to] = role === "given" ? [old, present] : [present, old];
    return `${head}(value: ${from}): ${to} => value;`;
  });
  return [...conversions, `${head}() => ${pair(old, present)};`];
}
