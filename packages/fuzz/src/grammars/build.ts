import * as P from "pairsec";
import { counted, lengthPrefixed, u8 } from "pairsec/binary";
import { compile } from "pairsec/compile";
import {
  type AnyParser,
  digest,
  type Grammar,
  mentionsRule,
  type Spec,
  structKey,
} from "./spec.ts";

const { cut, peek, not, recognize, spanned, prefix, postfix, infixLeft, infixRight, infixNone } = P;
const WRAPPERS = { cut, peek, not, recognize, spanned };
const FIXITIES = { prefix, postfix, infixLeft, infixRight, infixNone };

/** The parser for a grammar, made with the public combinators. */
export function build({ root, rules }: Grammar): AnyParser {
  const built = new Map<Spec, AnyParser>();
  const named: AnyParser[] = rules.map(({ body, memo }, index) =>
    P.rule(`r${index}`, () => parserFor(body), { memo }),
  );
  // Compiling a part that mentions a rule would build that rule from inside itself.
  const compiled = (parser: AnyParser, spec: Spec): AnyParser =>
    mentionsRule(spec) ? parser : compile(parser);

  const parserFor = (spec: Spec): AnyParser => {
    if (spec.kind === "leaf") return spec.parser as AnyParser;
    if (spec.kind === "rule") return named[spec.index];
    const parser = built.get(spec) ?? (combine(spec, spec.of.map(parserFor)) as AnyParser);
    built.set(spec, parser);
    return spec.kind === "compile" ? compiled(parser, spec) : parser;
  };
  return parserFor(root);
}

function combine(
  spec: Exclude<Spec, { kind: "leaf" }>,
  parts: AnyParser[],
): P.Parser<unknown, never> {
  const [first, second, third] = parts;
  const next = (value: unknown): AnyParser => parts[1 + (digest(value) % (parts.length - 1))];
  switch (spec.kind) {
    case "seq":
      return P.seq(...parts);
    case "struct":
      return P.struct(Object.fromEntries(parts.map((part, index) => [structKey(index), part])));
    case "between":
      return P.between(first, second, third);
    case "alt":
      return P.alt(...parts);
    case "optional":
      return P.optional(first, null);
    case "cut":
    case "peek":
    case "not":
    case "recognize":
    case "spanned":
      return (WRAPPERS[spec.kind] as (parser: AnyParser) => AnyParser)(first);
    case "lexeme":
      return P.lexeme(first, second);
    case "recover":
      return P.recover(first, { until: second, fallback: ({ start }) => ({ bad: start }) });
    case "box":
      return first.map(
        (value) => ({ box: value }),
        (boxed) =>
          typeof boxed === "object" && boxed && "box" in boxed ? boxed.box : P.reject("no box"),
      );
    case "number":
      return first.map(Number);
    case "entries":
      return (first as P.Parser<[string, unknown][], unknown>).map(Object.fromEntries);
    case "as":
      return first.as("as");
    case "many":
      return P.many(first, spec);
    case "sepBy":
      return P.sepBy(first, second, spec);
    case "pair":
      return P.pair(first, next);
    case "chain":
      return P.chain(first, next);
    case "filter":
      return first.filter((value) => digest(value) % 3 !== spec.tag % 3, `no ${spec.tag}`);
    case "label":
      return first.label(`label ${spec.tag}`);
    case "operators": {
      const tree = (...tree: unknown[]): unknown => tree;
      const levels = spec.fixities.map((fixity, index) =>
        (FIXITIES[fixity] as typeof P.infixLeft)(parts[index + 1], tree),
      );
      return P.operators(first, levels);
    }
    case "lengthPrefixed":
      return lengthPrefixed(u8, second);
    case "counted":
      return counted(u8, second);
    case "compile":
    case "rule":
    case "piece":
      return first;
  }
}
