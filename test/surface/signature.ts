import ts from "typescript";
import { checker } from "./exports.ts";

const printer = ts.createPrinter({ removeComments: true });

function textOf(node: ts.Node): string {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return text
    .replace(/\s+/g, " ")
    .replaceAll("; }", " }")
    .replace(/(?<=\[) | (?=\])/g, "");
}

/** The type that is written for a declaration. One that is left to inference could change unseen. */
function typeOf(node: ts.Node & { type?: ts.TypeNode }): string {
  if (node.type) return textOf(node.type);
  throw new Error(`a public declaration needs a written type: ${node.getText().slice(0, 80)}`);
}

function parameterOf(node: ts.ParameterDeclaration): string {
  const name = ts.isIdentifier(node.name) ? node.name.text : "options";
  const optional = checker.isOptionalParameter(node) ? "?" : "";
  return `${node.dotDotDotToken ? "..." : ""}${name}${optional}: ${typeOf(node)}`;
}

/** One line for a declaration or a member, with no keyword before it and none of its own members. */
export function signatureOf(node: ts.Declaration): string {
  const name = ts.getNameOfDeclaration(node)?.getText() ?? "constructor";
  const { typeParameters } = node as ts.DeclarationWithTypeParameterChildren;
  const head = typeParameters ? `${name}<${typeParameters.map(textOf).join(", ")}>` : name;
  if (ts.isFunctionLike(node)) {
    const call = `${head}(${node.parameters.map(parameterOf).join(", ")})`;
    return ts.isConstructorDeclaration(node) ? call : `${call}: ${typeOf(node)}`;
  }
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node))
    return [head, ...(node.heritageClauses ?? []).map((clause) => textOf(clause).trim())].join(" ");
  if (ts.isTypeAliasDeclaration(node)) return `${head} = ${typeOf(node)}`;
  const readonly = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly ? "readonly " : "";
  const optional = (node as ts.PropertySignature).questionToken ? "?" : "";
  return `${readonly}${head}${optional}: ${typeOf(node)}`;
}

export function keywordOf(node: ts.Declaration): string {
  if (ts.isFunctionDeclaration(node)) return "function";
  if (ts.isClassDeclaration(node)) return "class";
  if (ts.isInterfaceDeclaration(node)) return "interface";
  return ts.isTypeAliasDeclaration(node) ? "type" : "const";
}
