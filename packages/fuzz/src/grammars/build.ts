import * as P from "pairsec";
import { align, at, counted, lengthPrefixed, u8, within } from "pairsec/binary";
import { compile } from "pairsec/compile";
import * as L from "pairsec/language";
import { BLOCK_COMMENT, DIALECTS, LINE_COMMENT } from "./dialects.ts";
import {
  type AnyParser,
  type Branch,
  digest,
  type Fixity,
  type Grammar,
  mentions,
  type Spec,
  slotValueOf,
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

export interface Variant {
  /** If not, each `recover` is left out. */
  readonly recovers?: boolean;
  /** Whether every rule is memoised, as under the guard against backtracking, or none is. */
  readonly memo?: boolean;
  /** What a callback that decides the parse takes a value for. By default, all of it. */
  readonly seen?: (value: unknown) => unknown;
}

/** The parser for a grammar, made with the public combinators. Each rule goes into `made` as it is made. */
export function build(
  { root, rules }: Grammar,
  { recovers = true, memo: isAll, seen = (value) => value }: Variant = {},
  made: AnyParser[] = [],
): AnyParser {
  const built = new Map<Spec, AnyParser>();
  const named: AnyParser[] = rules.map(({ body, memo }, index) =>
    P.rule(`r${index}`, () => parserFor(body), { memo: isAll ?? memo }),
  );
  made.push(...named);
  // Compiling a part that mentions a rule would build that rule from inside itself.
  const compiled = (parser: AnyParser, spec: Spec): AnyParser =>
    mentions(spec, "rule") ? parser : compile(parser);

  const slots = [P.slot("s0", ""), P.slot("s1", "")];
  const languages = new Map<number, L.Language>();
  const languageOf = (dialect: number, lines: boolean): L.Language => {
    const comments = [L.lineComment(LINE_COMMENT), L.blockComment(...BLOCK_COMMENT)];
    const known = languages.get(dialect) ?? L.language({ ...DIALECTS[dialect], comments, lines });
    languages.set(dialect, known);
    return known;
  };
  const parserFor = (spec: Spec): AnyParser => {
    if (spec.kind === "leaf") return spec.parser as AnyParser;
    if (spec.kind === "rule") return named[spec.index];
    if (spec.kind === "recover" && !recovers) return parserFor(spec.of[0]);
    const parser =
      built.get(spec) ??
      (combine(spec, spec.of.map(parserFor), {
        slots,
        languageOf,
        memo: isAll,
        seen,
      }) as AnyParser);
    built.set(spec, parser);
    if (spec.kind === "cycle") made.push(parser);
    return spec.kind === "compile" ? compiled(parser, spec) : parser;
  };
  return parserFor(root);
}

/** What all the parts of one grammar have in common. */
interface Shared {
  readonly slots: readonly P.Slot<string>[];
  readonly languageOf: (dialect: number, lines: boolean) => L.Language;
  readonly memo: boolean | undefined;
  readonly seen: (value: unknown) => unknown;
}

function fieldsOf(parts: readonly AnyParser[]): Record<string, AnyParser> {
  return Object.fromEntries(parts.map((part, index) => [structKey(index), part]));
}

function cycleOf(
  branches: readonly Branch[],
  parts: readonly AnyParser[],
  memo?: boolean,
): AnyParser {
  const branchFor = ({ head, isUnit, isNode }: Branch, right: AnyParser): AnyParser => {
    // A bare choice would be merged into the rule's, and so be several bases.
    if (head === undefined)
      return right.map(
        (value) => value,
        (value) => value,
      );
    const left = rules[head];
    return isUnit
      ? left
      : ((isNode ? L.node("N", { left, right }) : P.seq(left, right)) as AnyParser);
  };
  const rules: AnyParser[] = [...new Set(branches.map(({ owner }) => owner))]
    .sort()
    .map((rule) =>
      P.rule(
        `c${rule}`,
        () =>
          P.alt(
            ...branches.flatMap((one, index) =>
              one.owner === rule ? branchFor(one, parts[index]) : [],
            ),
          ),
        { memo },
      ),
    );
  return rules[0];
}

function combine(
  spec: Exclude<Spec, { kind: "leaf" }>,
  parts: AnyParser[],
  { slots, languageOf, memo, seen }: Shared,
): P.Parser<unknown, never> {
  const [first, second, third] = parts;
  const next = (value: unknown): AnyParser => parts[1 + (digest(seen(value)) % (parts.length - 1))];
  switch (spec.kind) {
    case "seq":
      return P.seq(...parts);
    case "struct":
      return P.struct(fieldsOf(parts));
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
        through: spec.isThrough ? parts.at(-1) : undefined,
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
      return first.filter((value) => digest(seen(value)) % 3 !== spec.tag % 3, `no ${spec.tag}`);
    case "label":
      return first.label(`label ${spec.tag}`);
    case "operators": {
      const levels = spec.fixities.map((fixity, index) =>
        spec.hasKinds === "all" || (spec.hasKinds && index % 2 === 0)
          ? (OPERATORS[fixity] as typeof infixLeft)(parts[index + 1], "Op")
          : treeOperator(fixity, parts[index + 1]),
      );
      return P.operators<unknown, unknown>(first, levels);
    }
    case "takeUntil":
      return P.takeUntil(first);
    case "manyUntil":
      return P.many(first, { ...spec, until: second });
    case "anyOrder":
      return spec.isSeparated
        ? P.anyOrder(fieldsOf(parts.slice(0, -1)), { separator: parts.at(-1) })
        : P.anyOrder(fieldsOf(parts));
    case "bind":
      return slots[spec.slot].bind(
        first.map(
          (value) => slotValueOf(seen(value)),
          (held) => held,
        ),
        second,
      );
    case "with":
      return slots[spec.slot].with("a", first);
    case "slotValue":
      return slots[spec.slot].value;
    case "slotMatch":
      return slots[spec.slot].match;
    case "cycle":
      return cycleOf(spec.branches, parts, memo);
    case "node":
      return L.node("N", { key0: first }, second ?? {}, third ? { key2: third } : {});
    case "brackets":
      return L.brackets(first, second, third, spec);
    case "verbatim":
      return L.verbatim(first);
    case "language":
      return languageOf(spec.dialect, spec.lines).parser(first);
    case "name":
      return L.language(DIALECTS[spec.dialect]).name;
    case "lineEnd":
      return L.lineEnd;
    case "block":
      return L.block(first, spec);
    case "lengthPrefixed":
      return lengthPrefixed(u8, second);
    case "counted":
      return counted(u8, second);
    case "at":
      return at(spec.offset, first);
    case "pointed":
      return P.chain(u8, (offset) => at(offset, second));
    case "align":
      return align(spec.multiple);
    case "within":
      return spec.isLate
        ? P.chain(P.succeed(spec.size), (size) => within(size, first))
        : within(spec.size, first);
    case "compile":
    case "rule":
    case "piece":
    case "signs":
      return first;
  }
}
