// Random languages of nested lists, and documents in them whose items can be spoilt one by one.

import type { Random } from "@pairsec/testing";
import * as P from "pairsec";

export interface Dialect {
  readonly style: "terminated" | "separated" | "trailing";
  readonly min: 0 | 1;
  readonly item: keyof typeof ITEMS;
  /** Where a list stands among the items of another: nowhere, as an item, or in a later branch. */
  readonly nesting: "none" | "item" | "branch";
  /** Whether `until` names the closing bracket too, where that may follow an item. */
  readonly untilCloses: boolean;
  readonly hasSpace: boolean;
  readonly hasHead: boolean;
  readonly isMemoised: boolean;
  readonly isLabelled: boolean;
}

type Token = (parser: P.TextParser) => P.Parser<unknown>;

type Mending = (parser: P.Parser<unknown>, until?: P.TextParser) => P.Parser<unknown>;

/** For each kind of item: its grammar, and some of them, in which `_` may be replaced by `?`. */
const ITEMS = {
  name: { of: (token: Token) => token(/[a-z_]+/), samples: ["_", "a_", "_b", "a_b"] },
  assignment: {
    of: (token: Token) => P.seq(token(/[a-z_]/), token("="), P.many(token(/[a-z_]/), { min: 1 })),
    samples: ["_=a", "a=_", "a=b_c", "a=b_"],
  },
  sum: {
    of: (token: Token) =>
      P.operators(token(/[a-z_]/), [
        P.prefix(token("-"), (_, x) => x),
        P.infixLeft(token("+"), (a) => a),
      ]),
    samples: ["_", "a+_", "-_+a", "a+-b+_"],
  },
  strings: {
    of: (token: Token) => P.many(token(P.alt(P.quoted(), "_")), { min: 1 }),
    samples: ['_";"', '"}"_', '"{"_"\\";"', '_"\\\\"'],
  },
  parts: {
    of: (token: Token, mending: Mending) => {
      const part = mending(token(/[a-z]/), P.alt("_", ";", "}"));
      return P.seq(token("("), part, token("_"), part);
    },
    samples: ["(a_b"],
  },
  judged: {
    of: (token: Token) => token(P.regex(/[a-z_?]+/).filter((name) => !name.includes("?"), "odd")),
    samples: ["_", "_a"],
  },
} as const;

export function randomDialect(random: Random): Dialect {
  const either = (): boolean => random.fraction() < 0.5;
  return {
    style: random.pick(["terminated", "separated", "trailing"] as const),
    min: random.pick([0, 0, 1] as const),
    item: random.pick(Object.keys(ITEMS) as Dialect["item"][]),
    nesting: random.pick(["none", "item", "branch"] as const),
    untilCloses: either(),
    hasSpace: either(),
    hasHead: either(),
    isMemoised: either(),
    isLabelled: either(),
  };
}

/** The grammar of a document: any number of lists in braces. */
export function documentOf(dialect: Dialect, recovers: boolean): P.Parser<unknown> {
  const { style, min, nesting } = dialect;
  const token: Token = (parser) => P.lexeme(parser, dialect.hasSpace ? P.spaces : "");
  const end = style === "terminated" && !dialect.untilCloses ? ";" : P.alt(";", "}");
  const mending: Mending = (parser, until = end) =>
    recovers
      ? P.recover(parser, {
          until,
          nested: [["{", "}"]],
          skip: P.quoted(),
          fallback: () => null,
        })
      : parser;

  const listOf = (): P.Parser<unknown> => {
    const bare: P.Parser<unknown> = ITEMS[dialect.item].of(token, mending);
    const simple = dialect.isLabelled ? bare.label("item") : bare;
    const item = {
      none: () => mending(simple),
      item: () => mending(P.alt(simple, list)),
      branch: () => P.alt(mending(simple), list),
    }[nesting]();
    const items =
      style === "terminated"
        ? P.many(P.terminated(item, token(";")), { min })
        : P.sepBy(item, token(";"), { min, trailing: style === "trailing" ? "allow" : "forbid" });
    return P.between(
      P.seq(token("{"), dialect.hasHead ? P.optional(token("!")) : ""),
      items,
      token("}"),
    );
  };
  const list: P.Parser<unknown> = P.rule("list", listOf, { memo: dialect.isMemoised });
  return P.many(list);
}

/** A valid document, with one `_` in each simple item. */
export function randomDocument(dialect: Dialect, random: Random): string {
  const spaced = (token: string): string =>
    token + (dialect.hasSpace ? random.pick(["", " ", "\n"]) : "");
  const list = (depth: number): string => {
    const items = random.list(dialect.min, 4, () =>
      dialect.nesting !== "none" && depth > 0 && random.fraction() < 0.3
        ? list(depth - 1)
        : spaced(random.pick(ITEMS[dialect.item].samples)),
    );
    const trails =
      dialect.style === "terminated" || (dialect.style === "trailing" && random.fraction() < 0.5);
    const head = dialect.hasHead && random.fraction() < 0.5 ? spaced("!") : "";
    const tail = trails && items.length ? spaced(";") : "";
    return spaced("{") + head + items.join(spaced(";")) + tail + spaced("}");
  };
  return random.list(1, 4, () => list(2)).join("");
}
