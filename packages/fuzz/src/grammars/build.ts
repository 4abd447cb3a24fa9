import * as P from "pairsec";
import { counted, lengthPrefixed, u8 } from "pairsec/binary";
import { compile } from "pairsec/compile";
import {
  type AnyParser,
  digest,
  type Fixity,
  type Grammar,
  mentions,
  type Spec,
  structKey,
} from "./spec.ts";

const { cut, peek, not, recognize, spanned, prefix, postfix, infixLeft, infixRight, infixNone } = P;
const WRAPPERS = { cut, peek, not, recognize, spanned };
const OPERATORS = { prefix, postfix, infixLeft, infixRight, infixNone };

/** An operator whose value is an array of its parts, in the order that they are written in. */
export function treeOperator<I>(
  fixity: Fixity,
  sign: P.Parser<unknown, I>,
): P.Operator<unknown, I> {
  const tree = (...parts: unknown[]): unknown => parts;
  return (OPERATORS[fixity] as typeof infixLeft)(sign, tree) as P.Operator<unknown, I>;
}

/** The parser for a grammar, made with the public combinators. */
export function build({ root, rules }: Grammar, recovers: boolean = true): AnyParser {
  const built = new Map<Spec, AnyParser>();
  const named: AnyParser[] = rules.map(({ body, memo }, index) =>
    P.rule(`r${index}`, () => parserFor(body), { memo }),
  );
  // Compiling a part that mentions a rule would build that rule from inside itself.
  const compiled = (parser: AnyParser, spec: Spec): AnyParser =>
    mentions(spec, "rule") ? parser : compile(parser);

  const parserFor = (spec: Spec): AnyParser => {
    if (spec.kind === "leaf") return spec.parser as AnyParser;
    if (spec.kind === "rule") return named[spec.index];
    if (spec.kind === "recover" && !recovers) return parserFor(spec.of[0]);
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
      return P.recover(first, {
        until: second,
        skip: parts.length === 3 ? third : undefined,
        nested: parts.length === 4 ? [[third, parts[3]]] : [],
        rescan: spec.rescan,
        fallback: ({ start }) => ({ bad: start }),
      });
    case "reparse":
      return P.reparse(P.recognize(first) as P.Parser<string>, second, spec);
    case "orEmpty":
      return P.optional(first, []);
    case "headed":
      return P.chain(first, (tag) => {
        const head = { tag };
        return second.map((body) => ({ head, body }));
      });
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
      const levels = spec.fixities.map((fixity, index) => treeOperator(fixity, parts[index + 1]));
      return P.operators(first, levels);
    }
    case "lengthPrefixed":
      return lengthPrefixed(u8, second);
    case "counted":
      return counted(u8, second);
    case "compile":
    case "rule":
    case "piece":
    case "signs":
      return first;
  }
}
