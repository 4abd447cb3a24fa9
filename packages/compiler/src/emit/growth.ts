// A left-recursive rule, as the loop that `interpreter/kinds/growth.ts` defines, with its seeds in variables.
import { type Extension, type GrowthNode, sharpFirstOf } from "@pairsec/core/graph";
import { OPENED } from "@pairsec/core/runtime";
import { isSolid } from "../analysis/edges.ts";
import { MOST_INLINE_BRANCHES } from "../analysis/layout.ts";
import { HOLDS } from "../analysis/needs.ts";
import { type Attempt, emitAttempts, holding, leaveIfHeld } from "./attempts.ts";
import { gapKeeper } from "./gaps.ts";
import { withCompiledParts } from "./interpreted.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";

/** The variables of one growth. */
interface Plant {
  readonly start: string;
  /** A bit for each rule that the text so far is a match of. */
  readonly known: string;
  /** For each rule, the value of that match; and that of the branch that is being tried. */
  readonly values: readonly (string | undefined)[];
  readonly value: string | undefined;
}

export function emitGrowth(node: GrowthNode, site: Site, writer: Writer): string {
  const { bases, extensions } = node;
  const rules = 1 + Math.max(...[...bases, ...extensions].map(({ owner }) => owner));
  if (rules > MOST_INLINE_BRANCHES || !isPlain(node, writer))
    return withCompiledParts(node, site, writer);
  const variable = (stem: string): string | undefined =>
    site.out || node.judges ? writer.fresh(stem) : undefined;
  const [start, known, from, spent, owner, tries, none, done] = [
    "start",
    "known",
    "from",
    "spent",
    "owner",
    "tries",
    "none",
    "done",
  ].map(writer.fresh);
  const values = Array.from({ length: rules }, () => variable("value"));
  const plant: Plant = { start, known, values, value: variable("value") };
  const worst = writer.needs.may(node, HOLDS) ? writer.fresh("worst") : undefined;
  const keeper = gapKeeper(writer);

  const attempts = bases.map(
    (base, index): Attempt => ({
      first: sharpFirstOf(base.node),
      when: `${from} <= ${index}${rules > 1 ? ` && !(${spent} & ${1 << base.owner})` : ""}`,
      keeper: () => ["", keeper[1]],
      emit: (own, ahead) =>
        `${holding(into(own, values[base.owner]), worst, writer, (at) => writer.emit(base.node, at, ahead))}
        ${from} = ${index + 1}; ${owner} = ${known} = ${1 << base.owner};`,
    }),
  );
  // If a base leads to no match of the rule that was entered, the later bases are tried.
  const extending = holding({ ...site, fail: `break ${none};` }, worst, writer, (own) =>
    emitExtending(node, plant, { ...own, fail: `{ ${spent} |= ${owner}; ${own.fail} }` }, writer),
  );
  return `${done}: { var ${[`${start} = p, ${from} = 0, ${spent} = 0, ${owner}, ${known}`, worst && `${worst} = -1`, plant.value, ...values].filter(Boolean)};
    ${keeper[0]}
    ${tries}: for (;;) {
      ${emitAttempts(attempts, { ...site, fail: `break ${tries};` }, writer)}
      ${none}: { ${extending}
        ${worst ? `if (p + ${worst} >= ${OPENED})` : ""} break ${done}; }
      p = ${start}; ${keeper[1]}
    }
    ${leaveIfHeld(site, worst)} ${site.fail} }`;
}

/** Whether every step reads a token, or only makes one rule's match another's. Then no seed has gaps of its own. */
function isPlain({ bases, extensions }: GrowthNode, { edgesOf }: Writer): boolean {
  const goesOn = ({ rest }: Extension): boolean =>
    !rest.length ||
    (rest.every(({ kind }) => kind !== "dependent") && rest.some((part) => !edgesOf(part).isBare));
  return bases.every(({ node }) => isSolid(edgesOf(node))) && extensions.every(goesOn);
}

/** Extends a base for as long as it can, and yields the longest match of the rule that was entered. */
function emitExtending(node: GrowthNode, plant: Plant, site: Site, writer: Writer): string {
  const { start, known, values, value } = plant;
  const isAlone = values.length === 1;
  const [at, loop, stop, bestEnd] = ["at", "loop", "stop", "bestEnd"].map(writer.fresh);
  const best = value && writer.fresh("best");
  const [[save, restore], [saveBest, restoreBest]] = [gapKeeper(writer), gapKeeper(writer)];
  const worst = node.extensions.some((one) => writer.needs.may(one.node, HOLDS))
    ? writer.fresh("worst")
    : undefined;
  const has = (rule: number): string => `${known} & ${1 << rule}`;
  const emitOne = ({ node: branch, head }: Extension, own: Site, ahead?: Ahead): string =>
    `p = ${start}; ${writer.emit(branch, { ...own, out: value, seed: { end: at, value: values[head] } }, ahead)}`;
  const takes = ({ owner }: Extension): string => (value ? `${values[owner]} = ${value};` : "");

  const renamings = node.extensions
    .filter(({ rest }) => !rest.length)
    .map((one): string => {
      const next = writer.fresh("next");
      return `if (${has(one.head)} && !(${has(one.owner)})) {
        ${next}: { ${emitOne(one, { ...site, fail: `break ${next};` })} ${takes(one)} ${known} |= ${1 << one.owner}; continue ${loop}; }
        p = ${at}; }`;
    });
  const attempts = node.extensions
    .filter(({ rest }) => rest.length)
    .map(
      (one): Attempt => ({
        first: sharpFirstOf(one.node),
        when: isAlone ? undefined : has(one.head),
        keeper: () => ["", restore],
        emit: (own, ahead) => `${holding(own, worst, writer, (at) => emitOne(one, at, ahead))}
          ${worst ? `if (p + ${worst} < ${OPENED}) ${own.fail}` : ""} ${takes(one)}
          ${isAlone ? "" : `${known} = ${1 << one.owner};`}`,
      }),
    );
  const own = values[node.own];
  const keepBest = `if (${has(node.own)}) { ${bestEnd} = p; ${saveBest} ${best ? `${best} = ${own};` : ""} }`;
  return `var ${at}, ${bestEnd} = -1${best ? `, ${best}` : ""};
    ${loop}: for (;;) {
      ${at} = p; ${renamings.join("\n")}
      ${isAlone ? save : keepBest + save} ${worst ? `var ${worst} = -1;` : ""}
      ${stop}: { ${emitAttempts(attempts, { ...site, fail: `break ${stop};` }, writer)} continue ${loop}; }
      break;
    }
    ${leaveIfHeld(site, worst)}
    ${isAlone ? `p = ${at}; ${restore} ${yields(site, `${own}`)}` : `if (${bestEnd} < 0) ${site.fail} p = ${bestEnd}; ${restoreBest} ${yields(site, `${best}`)}`}`;
}
