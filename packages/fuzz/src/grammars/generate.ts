import type { Random } from "@pairsec/testing";
import { U8 } from "./byte-leaves.ts";
import { EOF, media, SUCCEED } from "./media.ts";
import {
  type Branch,
  FIXITIES,
  type Grammar,
  type Medium,
  mentions,
  type Shape,
  type Spec,
} from "./spec.ts";
import { LINE } from "./text-leaves.ts";

const COUNTS: readonly { min: number; max: number }[] = [
  { min: 0, max: Infinity },
  { min: 0, max: Infinity },
  { min: 1, max: Infinity },
  { min: 2, max: 3 },
  { min: 0, max: 1 },
  { min: 0, max: 0 },
];

/** A random grammar, in which any kind of node may appear, and nodes may be shared. */
export function randomGrammar(
  random: Random,
  medium: Medium,
  isLanguage: boolean = false,
): Grammar {
  const lines = random.fraction() < 0.6;
  const inLanguage = (spec: Spec): Spec => ({
    kind: "language",
    dialect: random.pick([0, 0, 1]),
    lines,
    of: [spec],
  });
  const model = media[medium];
  const ruleCount = random.pick([0, 0, 1, 2, 3]);
  const made: Spec[] = [];
  const favourites = random.list(2, 2, () => random.fraction());

  const padding = (): Spec => ({ kind: "align", multiple: random.integer(1, 4), of: [] });
  const leaf = (): Spec => {
    const roll = random.fraction();
    if (roll > 0.9 && roll <= 0.95 && medium === "bytes") return padding();
    if (roll < 0.08) return random.pick([EOF, SUCCEED]);
    if (roll > 0.95) {
      const kind = medium === "text" && roll > 0.97 ? "slotMatch" : "slotValue";
      return { kind, slot: random.pick([0, 0, 1]), of: [] };
    }
    if (roll > 0.8 && isLanguage)
      return lines && roll > 0.87
        ? { kind: "lineEnd", of: [] }
        : { kind: "name", dialect: random.integer(0, 1), of: [] };
    if (roll < 0.25 && ruleCount)
      return { kind: "rule", index: random.integer(0, ruleCount - 1), of: [] };
    return roll < 0.33 && made.length ? random.pick(made) : model.leaf(random);
  };

  const spec = (depth: number): Spec => {
    if (depth <= 0 || random.fraction() < 0.12) return leaf();
    const some = (min: number, max: number = min): Spec[] =>
      random.list(min, max, () => spec(depth - random.integer(1, 2)));
    const node = (shape: Shape, of: Spec[]): Spec => ({ ...shape, of });
    const led = (): Spec => node({ kind: "seq" }, [model.word(random), ...some(0, 1)]);
    const makers: (() => Spec)[] = [
      () => node({ kind: "seq" }, some(0, 3)),
      () => node({ kind: "seq" }, some(2, 3)),
      () => node({ kind: "struct" }, some(1, 3)),
      () => node({ kind: "between" }, some(3)),
      led,
      () => node({ kind: "alt" }, some(1, 4)),
      () => node({ kind: "alt" }, some(2, 3)),
      // Wide enough for the trie, in both engines, and sometimes for the compiler to share code.
      () =>
        node(
          { kind: "alt" },
          random.list(4, random.fraction() < 0.1 ? 70 : 16, () =>
            random.fraction() < 0.8 ? led() : leaf(),
          ),
        ),
      () => node({ kind: random.pick(["optional", "cut", "peek", "not"] as const) }, some(1)),
      () =>
        node(
          { kind: random.pick(["optional", "recognize", "spanned", "compile"] as const) },
          some(1),
        ),
      () => node({ kind: random.pick(["box", "number", "as", "orEmpty"] as const) }, some(1)),
      () => node({ kind: "many", ...random.pick(COUNTS) }, some(1)),
      () =>
        node(
          {
            kind: "sepBy",
            ...random.pick(COUNTS),
            trailing: random.pick(["forbid", "allow", "require"] as const),
          },
          some(2),
        ),
      () =>
        node(
          { kind: random.pick(["filter", "label"] as const), tag: random.integer(0, 9) },
          some(1),
        ),
      () => node({ kind: random.pick(["pair", "chain"] as const) }, some(2, 3)),
      () => node({ kind: "headed" }, [model.number ?? leaf(), ...some(1)]),
      () => {
        const words = random.list(1, random.pick([1, 3]), () => model.word(random));
        const item = node(
          { kind: "recover", rescan: random.fraction() < 0.2, isThrough: random.fraction() < 0.2 },
          [...some(1), ...words],
        );
        return random.pick([
          item,
          node({ kind: "many", ...random.pick(COUNTS) }, [item]),
          node({ kind: "many", ...random.pick(COUNTS) }, [node({ kind: "seq" }, [item, words[0]])]),
          node({ kind: "sepBy", ...random.pick(COUNTS), trailing: "forbid" }, [item, words[0]]),
        ]);
      },
      () =>
        node({ kind: "entries" }, [
          node({ kind: "many", min: 0, max: 3 }, [node({ kind: "seq" }, some(2))]),
        ]),
      () => {
        const fixities = random.list(1, 4, () => random.pick(FIXITIES));
        const signs = fixities.map(() =>
          random.fraction() < 0.7 ? model.word(random) : some(1)[0],
        );
        return node({ kind: "operators", fixities, hasKinds: random.fraction() < 0.5 }, [
          ...some(1),
          ...signs,
        ]);
      },
    ];
    const marked = (): Spec => (random.fraction() < 0.7 ? model.word(random) : some(1)[0]);
    makers.push(
      () => node({ kind: "node" }, some(1, 3)),
      () => {
        const open = marked();
        const pair = (): Spec =>
          node({ kind: "brackets", lines: random.fraction() < 0.3 }, [open, ...some(1), marked()]);
        return random.pick([
          pair,
          () => node({ kind: "alt" }, [pair(), random.pick([pair, led, () => open])()]),
        ])();
      },
      () => {
        // One part at one place, with two values in a slot.
        const [part] = ruleCount
          ? [node({ kind: "rule", index: random.integer(0, ruleCount - 1) }, [])]
          : some(1);
        return node({ kind: "seq" }, [
          node({ kind: "peek" }, [node({ kind: "with", slot: 0 }, [part])]),
          part,
        ]);
      },
      () => node({ kind: "bind", slot: random.pick([0, 0, 1]) }, some(2)),
      () =>
        random.pick<() => Spec>([
          () => node({ kind: "with", slot: random.pick([0, 0, 1]) }, some(1)),
          () => node({ kind: "takeUntil" }, [marked()]),
          () => node({ kind: "manyUntil", ...random.pick(COUNTS) }, [...some(1), marked()]),
        ])(),
      () => {
        const isSeparated = random.fraction() < 0.5;
        const parts = random.list(1, 3, () =>
          node({ kind: random.pick(["optional", "seq"] as const) }, [marked()]),
        );
        return node({ kind: "anyOrder", isSeparated }, isSeparated ? [...parts, marked()] : parts);
      },
      () => {
        const branches = randomBranches(random);
        return node(
          { kind: "cycle", branches },
          branches.map(({ head }) =>
            head === undefined ? some(1)[0] : random.pick([led, marked])(),
          ),
        );
      },
    );
    const retry = (): Spec => {
      const rule = node({ kind: "rule", index: random.integer(0, ruleCount - 1) }, []);
      return retried(random, ruleCount && random.fraction() < 0.5 ? rule : some(1)[0], marked);
    };
    makers.push(retry, retry);
    if (isLanguage) {
      makers.push(
        () => node({ kind: "verbatim" }, some(1)),
        () => inLanguage(some(1)[0]),
      );
      const block = (): Spec => node({ kind: "block", indent: random.fraction() < 0.8 }, some(1));
      const headed = (): Spec =>
        node({ kind: "node" }, [marked(), node({ kind: "optional" }, [block()]), ...some(0, 1)]);
      if (lines)
        makers.push(block, headed, () => node({ kind: "block", indent: true }, [headed()]));
    }
    if (medium === "text")
      makers.push(
        () => node({ kind: "lexeme" }, some(2)),
        () => {
          const [source, inner] = some(2);
          const parts = [random.pick([source, inner, LINE]), inner];
          return node({ kind: "reparse", inPlace: random.fraction() < 0.5 }, parts);
        },
      );
    // A rule that counts itself takes exponential time on the long spellings that printing tries.
    const flat = (item: Spec): Spec => (mentions(item, "rule") ? U8 : item);
    if (medium === "bytes")
      makers.push(
        () => node({ kind: "lengthPrefixed" }, [U8, ...some(1)]),
        () => node({ kind: "counted" }, [U8, ...some(1).map(flat)]),
        () =>
          node(
            { kind: "within", size: random.integer(0, 4), isLate: random.fraction() < 0.5 },
            some(1),
          ),
        () => node({ kind: "at", offset: random.integer(-3, 3) }, some(1)),
        () => node({ kind: "pointed" }, [U8, ...some(1)]),
        () =>
          node({ kind: random.pick(["seq", "struct"] as const) }, [
            ...some(1),
            padding(),
            ...some(0, 1),
          ]),
      );
    // Two kinds that are each rare would hardly ever meet, so each grammar has its favourites.
    const maker = random.fraction() < 0.4 ? random.pick(favourites) : random.fraction();
    const result = makers[Math.floor(maker * makers.length)]();
    made.push(result);
    return result;
  };

  const rules = Array.from({ length: ruleCount }, (_, index) => {
    const word = (): Spec => model.word(random);
    const self: Spec = { kind: "rule", index, of: [] };
    const recovering: Spec = {
      kind: "recover",
      rescan: false,
      isThrough: false,
      of: [self, word()],
    };
    const body =
      random.fraction() < 0.2
        ? retried(random, random.pick([self, recovering]), word)
        : spec(random.integer(1, 3));
    // Most rules consume something before they recur, or few inputs would get past left recursion.
    const guarded: Spec = {
      kind: "alt",
      of: [{ kind: "seq", of: [model.word(random), body] }, model.leaf(random)],
    };
    return { body: random.fraction() < 0.7 ? guarded : body, memo: random.fraction() < 0.3 };
  });
  // Only a loop can read an input of any length.
  const isLoop = random.fraction() < 0.25;
  const inner = spec(random.integer(1, isLoop ? 2 : 4));
  const top = isLanguage ? inLanguage(inner) : inner;
  return { medium, rules, root: isLoop ? { kind: "many", min: 0, max: Infinity, of: [top] } : top };
}

/** A choice that reads `part` more than once at one place, with a `mark` of its own each time. */
export function retried(random: Random, part: Spec, mark: () => Spec): Spec {
  const before = random.list(0, 1, mark);
  const way = (): Spec => {
    const wrapped = random.pick<Spec>([
      part,
      part,
      { kind: "box", of: [part] },
      { kind: "filter", tag: random.integer(0, 9), of: [part] },
      { kind: "peek", of: [part] },
    ]);
    const of = [...before, wrapped, ...random.list(random.pick([0, 1, 1]), 1, mark)];
    return { kind: random.pick(["seq", "node"] as const), of };
  };
  return random.pick<() => Spec>([
    () => ({ kind: "alt", of: random.list(2, 3, way) }),
    () => ({ kind: "seq", of: [{ kind: "optional", of: [way()] }, way()] }),
    () => ({ kind: "seq", of: [{ kind: "many", min: 0, max: Infinity, of: [way()] }, way()] }),
  ])();
}

/** The branches of up to three rules, in which each rule begins with the next, and one has a base. */
export function randomBranches(random: Random): Branch[] {
  const count = random.integer(1, 3);
  const anyRule = (): number => random.integer(0, count - 1);
  const recursive = (owner: number, head: number): Branch => ({
    owner,
    head,
    isUnit: owner !== head && random.fraction() < 0.4,
    isNode: random.fraction() < 0.5,
  });
  const branches = [
    ...random.list(count, count, (owner) => recursive(owner, (owner + 1) % count)),
    ...random.list(0, 2, () => recursive(anyRule(), anyRule())),
    ...random.list(1, 2, () => ({ owner: anyRule() })),
  ];
  return branches
    .map((branch) => ({ branch, place: random.fraction() }))
    .sort((a, b) => a.place - b.place)
    .map(({ branch }) => branch);
}
