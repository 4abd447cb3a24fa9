import { childrenIn, type Production, type Syntax } from "./syntax.ts";

/** The productions to write, each with a symbol of its own. */
export interface Listing {
  /** The first is the start; the others are in the order in which they are first mentioned. */
  readonly productions: readonly Production[];
  symbolOf(production: Production): string;
  usersOf(production: Production): readonly Production[];
}

/** `targetOf` gives the production that a piece of syntax stands for, and `false` for one to pass over. */
export function listFrom(
  start: Production,
  targetOf: (syntax: Syntax, owner: Production) => Production | false | undefined,
): Listing {
  const users = new Map<Production, Set<Production>>([[start, new Set()]]);
  for (const owner of users.keys()) {
    const visit = (syntax: Syntax): void => {
      const target = targetOf(syntax, owner);
      if (target) users.set(target, (users.get(target) ?? new Set<Production>()).add(owner));
      else if (target === undefined) childrenIn(syntax).forEach(visit);
    };
    visit(owner.body);
  }
  const productions = [...users.keys()];

  // Rules have first call on their names, and no numbered name takes one that was given.
  const wanted = new Map(
    productions.map((production) => [production, identifier(production.name)]),
  );
  const given = new Set(wanted.values());
  const counts = new Map<string, number>();
  const symbols = new Map<Production, string>();
  for (const production of [...productions].sort((a, b) => Number(b.isRule) - Number(a.isRule))) {
    const base = wanted.get(production) as string;
    let count = (counts.get(base) ?? 0) + 1;
    while (count > 1 && given.has(`${base}_${count}`)) count++;
    counts.set(base, count);
    symbols.set(production, count > 1 ? `${base}_${count}` : base);
  }
  return {
    productions,
    symbolOf: (production) => symbols.get(production) as string,
    usersOf: (production) => [...(users.get(production) ?? [])],
  };
}

export function identifier(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}_]+(?:-[\p{L}\p{M}\p{N}_]+)*/gu)?.join("_") ?? "rule";
  return /^[\p{L}_]/u.test(words) ? words : `_${words}`;
}
