// Finds what a release's declarations allowed, and today's do not.

import { entryPoints } from "@pairsec/tooling/project";
import ts from "typescript";
import { nodesIn, programOf } from "../docs/program.ts";
import { readRelease } from "./release.ts";
import { programFor } from "./released-program.ts";

/** For each of `snapshots`, its breaches, as `export: reason`. */
export function breachesOf(snapshots: string[]): string[][] {
  const releases = snapshots.map(readRelease);
  const programs = releases.map(programFor);
  const { program, checker, files } = programOf(
    programs.map((lines) => lines.map(({ code }) => code).join("\n")),
  );
  const published = entryPoints.map(({ specifier }) => specifier);

  return files.map((file, i) => {
    const subjectAt = (offset = 0) =>
      programs[i][file.getLineAndCharacterOfPosition(offset).line].subject;
    const closed = releases[i]
      .filter(({ specifier }) => specifier && !published.includes(specifier))
      .map(({ specifier }) => `${specifier}: is not an entry point`);
    const errors = ts
      .getPreEmitDiagnostics(program, file)
      .map(
        ({ start, messageText }) =>
          `${subjectAt(start)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
      );
    const lost = nodesIn(file)
      .filter(ts.isAsExpression)
      .flatMap((pair) => {
        const [old, present] = checker.getTypeArguments(
          checker.getTypeAtLocation(pair) as ts.TypeReference,
        );
        const names = lostProperties(checker, file, old, [present]);
        return names.map((name) => `${subjectAt(pair.getStart())}: has lost ${name}`);
      });
    return [...new Set([...closed, ...errors, ...lost])];
  });
}

/**
 * The properties that `file` declares in `old`, however deep, and that none of `present` has.
 * Assignability overlooks an optional one, though a program that writes it no longer compiles.
 */
function lostProperties(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  old: ts.Type,
  present: ts.Type[],
  path: ts.Type[] = [],
): string[] {
  if (path.includes(old)) return [];
  const within = (part: ts.Type, parts: ts.Type[]) =>
    lostProperties(checker, file, part, parts, [...path, old]);
  if (old.isUnionOrIntersection()) return old.types.flatMap((part) => within(part, present));

  const partsOf = (type: ts.Type): ts.Type[] =>
    type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type];
  const candidates = present.flatMap(partsOf);
  const typeOf = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol);
  const isOld = (node?: ts.Node) => node?.getSourceFile() === file;
  const argumentsOf = (type: ts.Type) =>
    type.flags & ts.TypeFlags.Object ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const slotsOf = (signature: ts.Signature) => [
    signature.getReturnType(),
    ...signature.parameters.map(typeOf),
  ];
  const inPlaces = (parts: readonly ts.Type[], others: (readonly ts.Type[])[]) =>
    parts.flatMap((part, i) =>
      within(
        part,
        others.flatMap((each) => each[i] ?? []),
      ),
    );

  const ownProperties = old.getProperties().filter(({ declarations }) => isOld(declarations?.[0]));
  const ownSignatures = old.getCallSignatures().filter(({ declaration }) => isOld(declaration));
  const signatures = candidates.flatMap((type) => type.getCallSignatures());
  return [
    ...ownProperties.flatMap((property) => {
      const kept = candidates.flatMap((type) => type.getProperty(property.name) ?? []);
      return kept.length ? within(typeOf(property), kept.map(typeOf)) : [property.name];
    }),
    ...ownSignatures.flatMap((one) => inPlaces(slotsOf(one), signatures.map(slotsOf))),
    ...inPlaces(argumentsOf(old), candidates.map(argumentsOf)),
  ];
}
