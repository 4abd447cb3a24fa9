// A grammar as people read it. Both EBNF and diagrams are written from this.

export type Syntax = Form & {
  /** How much it takes to write out, and how deeply that nests. */
  readonly size: number;
  readonly depth: number;
};

type Form =
  | ({ readonly kind: "terminal" } & Terminal)
  /** What the notation cannot say: a primitive, a field, a continuation. */
  | {
      readonly kind: "special";
      readonly name: string;
      readonly meaning: string;
      readonly shown: string;
    }
  | { readonly kind: "reference"; readonly production: Production }
  | { readonly kind: "sequence"; readonly items: readonly Syntax[] }
  /** With no items, it matches nothing. */
  | { readonly kind: "choice"; readonly items: readonly Syntax[] }
  | ({ readonly kind: "repeat"; readonly item: Syntax } & Rounds)
  | { readonly kind: "look"; readonly item: Syntax; readonly negated: boolean }
  | { readonly kind: "noted"; readonly item: Syntax; readonly note: string }
  | { readonly kind: "space"; readonly item: Syntax };

export interface Terminal {
  /** The strings, classes and codes that spell it in EBNF. */
  readonly pieces: readonly string[];
  /** What a diagram calls it. */
  readonly shown: string;
  readonly isClass?: boolean;
  /** For a class that is too long to repeat, the name of its production in EBNF. */
  readonly name?: string;
  /** What the pieces stand for, where they do not tell. */
  readonly meaning?: string;
}

export interface Rounds {
  readonly min: number;
  readonly max: number;
  readonly separator?: Syntax;
  readonly trailing?: boolean;
}

export interface Production {
  /** Not unique, and any text at all. */
  readonly name: string;
  readonly isRule: boolean;
  body: Syntax;
}

export function childrenIn(form: Form): readonly Syntax[] {
  if ("items" in form) return form.items;
  if (form.kind === "repeat" && form.separator) return [form.item, form.separator];
  return "item" in form ? [form.item] : [];
}

/** Counts up to this are written as so many copies. */
export const MOST_COPIES = 4;

/** How many times EBNF writes the item of a loop. */
export function copiesOf({ min, max, separator }: Rounds): number {
  if (separator) return 2;
  const copies = max === Infinity ? Math.max(min, 1) : max;
  return copies <= MOST_COPIES ? copies : 1;
}

export function syntax(form: Form): Syntax {
  let size = 0;
  let depth = 0;
  for (const child of childrenIn(form)) {
    size += child.size;
    depth = Math.max(depth, child.depth);
  }
  if (form.kind === "repeat") size *= copiesOf(form);
  if (form.kind === "terminal") size = (form.name ?? form.pieces.join("")).length >> 5;
  // These two add no mark of their own.
  const marks = form.kind === "sequence" || form.kind === "space" ? 0 : 1;
  return { ...form, size: size + marks, depth: depth + 1 };
}

export const EMPTY: Syntax = /* @__PURE__ */ syntax({ kind: "sequence", items: [] });
export const NEVER: Syntax = /* @__PURE__ */ syntax({ kind: "choice", items: [] });

export function special(name: string, meaning: string, shown: string = name): Syntax {
  return syntax({ kind: "special", name, meaning, shown });
}

export function sequence(parts: readonly Syntax[]): Syntax {
  if (parts.includes(NEVER)) return NEVER;
  const items = parts.filter((part) => part !== EMPTY);
  return items.length < 2 ? (items[0] ?? EMPTY) : syntax({ kind: "sequence", items });
}

export function choice(branches: readonly Syntax[]): Syntax {
  const items = joinEndings([...new Set(branches)].filter((branch) => branch !== NEVER));
  if (items.length < 2) return items[0] ?? NEVER;
  // `ws a | ws b` is `ws (a | b)`.
  const split = items.map(splitSpace);
  const [[space]] = split;
  if (space && split.every(([own]) => own?.item === space.item))
    return sequence([space, choice(split.map(([, rest]) => rest))]);
  if (items.at(-1) === EMPTY) return repeat(choice(items.slice(0, -1)), { min: 0, max: 1 });
  // `a x | x` is `a? x`.
  const [first, second] = items;
  if (items.length === 2 && endingOf(first) === second)
    return sequence([repeat(childrenIn(first)[0], { min: 0, max: 1 }), second]);
  return syntax({ kind: "choice", items });
}

/** The skippable space that `branch` begins with, if any, and what follows it. */
function splitSpace(
  branch: Syntax,
): [space: (Syntax & { kind: "space" }) | undefined, rest: Syntax] {
  if (branch.kind === "space") return [branch, EMPTY];
  if (branch.kind !== "sequence" || !branch.items.length) return [undefined, branch];
  const [space, rest] = splitSpace(branch.items[0]);
  return [space, space ? sequence([rest, ...branch.items.slice(1)]) : branch];
}

function endingOf(branch: Syntax | undefined): Syntax | undefined {
  return branch?.kind === "sequence" && branch.items.length === 2 ? branch.items[1] : undefined;
}

/** Writes `a x | b x` as `(a | b) x`, which is how a table of operators is best read. */
function joinEndings(branches: readonly Syntax[]): Syntax[] {
  const joined: Syntax[] = [];
  for (let start = 0, end = 1; start < branches.length; start = end++) {
    const ending = endingOf(branches[start]);
    while (ending && endingOf(branches[end]) === ending) end++;
    const heads = branches.slice(start, end).map((branch) => childrenIn(branch)[0]);
    joined.push(ending && heads.length > 1 ? sequence([choice(heads), ending]) : branches[start]);
  }
  return joined;
}

export function repeat(item: Syntax, rounds: Rounds): Syntax {
  const { min, max, separator, trailing } = rounds;
  if (max === 0 || item === NEVER) return min ? NEVER : EMPTY;
  if (!separator && (item === EMPTY || (min === 1 && max === 1))) return item;
  if (max === 1 && !separator && item.kind === "repeat" && item.min < 2)
    return repeat(item.item, { ...item, min: 0 });
  return syntax({ kind: "repeat", item, min, max, separator, trailing });
}

/** The count of a loop in words, unless `?`, `*` or `+` says it. */
export function countNote({ min, max }: Rounds): string | undefined {
  if (min === max) return min === 1 ? undefined : `${min} times`;
  if (max === Infinity) return min > 1 ? `at least ${min} times` : undefined;
  if (max === 1) return undefined;
  return min ? `${min} to ${max} times` : `at most ${max} times`;
}
