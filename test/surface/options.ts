// Finds the optional properties of whatever a user hands to the library.
import ts from "typescript";
import { checker, exported } from "./exports.ts";

export interface Option {
  /** The function that takes it, such as `many`, `arg.int` or `Parser.parse`. */
  owner: string;
  name: string;
  /** Whether its written type admits `undefined`, as `exactOptionalPropertyTypes` demands. */
  takesUndefined: boolean;
}

const isOwn = (node: ts.Node | undefined) =>
  node !== undefined && !node.getSourceFile().fileName.includes("/node_modules/");

function takesUndefined(property: ts.Symbol, node: ts.PropertySignature): boolean {
  const written = checker.getTypeFromTypeNode(node.type as ts.TypeNode);
  const admits = (type: ts.Type) => checker.isTypeAssignableTo(checker.getUndefinedType(), type);
  if (!written.isTypeParameter()) return admits(written);
  // It must stand for a type that is inferred from the option, and that may be `undefined`.
  const actual = checker.getTypeOfSymbol(property);
  return (actual.isUnion() ? actual.types : [actual]).some(
    (part) => part.isTypeParameter() && admits(part.getConstraint() ?? checker.getUnknownType()),
  );
}

/** The options in `type`, however deep. `isGiven` says that the user makes it, not the library. */
function* optionsIn(
  type: ts.Type,
  owner: string,
  isGiven: boolean,
  seen: Set<ts.Type>,
): Generator<Option> {
  // What has a `~` property, such as a parser, is made by the library, wherever it is passed.
  const isOpaque = isGiven && type.getProperties().some(({ name }) => name.startsWith("~"));
  if (seen.has(type) || (isOpaque && !type.isUnion())) return;
  const within = (part: ts.Type, given = isGiven, name = owner) =>
    optionsIn(part, name, given, new Set(seen).add(type));

  if (type.isUnionOrIntersection()) {
    for (const part of type.types) yield* within(part);
    return;
  }
  const constraint = type.isTypeParameter() && type.getConstraint();
  if (constraint) yield* within(constraint);
  if (!(type.flags & ts.TypeFlags.Object)) return;

  for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
    if (!isOwn(signature.declaration)) continue;
    if (isGiven) yield* within(signature.getReturnType());
    else for (const one of signature.parameters) yield* within(checker.getTypeOfSymbol(one), true);
  }
  if (isGiven) {
    for (const item of checker.getTypeArguments(type as ts.TypeReference)) yield* within(item);
    for (const index of checker.getIndexInfosOfType(type)) yield* within(index.type);
  }
  for (const property of type.getProperties()) {
    const { name, flags, valueDeclaration: node = property.declarations?.[0] } = property;
    if (!isOwn(node) || name.startsWith("~")) continue;
    if (isGiven && flags & ts.SymbolFlags.Optional)
      yield { owner, name, takesUndefined: takesUndefined(property, node as ts.PropertySignature) };
    yield* within(checker.getTypeOfSymbol(property), isGiven, isGiven ? owner : `${owner}.${name}`);
  }
}

/** Every option of every exported function, and of every method of an exported interface. */
export function allOptions(): Option[] {
  const options = exported.flatMap(({ name, symbol, isValue }) => {
    const type = isValue
      ? checker.getTypeOfSymbol(symbol)
      : checker.getDeclaredTypeOfSymbol(symbol);
    // The methods of `integer`, `TextParser` and their like are found once, under `Parser`.
    const isParser = (one: ts.Type) => one.symbol?.name === "Parser";
    if (name !== "Parser" && (type.isUnion() ? type.types : [type]).some(isParser)) return [];
    return [...optionsIn(type, name, false, new Set())];
  });
  return [...new Map(options.map((option) => [JSON.stringify(option), option])).values()];
}

/** The names of the properties of an exported type. */
export function propertiesOf(typeName: string): string[] {
  return exported
    .filter(({ name }) => name === typeName)
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .map(({ name }) => name);
}
