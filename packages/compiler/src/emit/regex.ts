import { NON_ASCII, type RegexNode } from "@pairsec/core/graph";
import { type Pattern, patternOf } from "@pairsec/core/regex";
import type { Ahead, Site, Writer } from "./site.ts";
import { yieldsText } from "./text.ts";
import { isAmong, isSure, nextUnit, skipTo, skipWhile } from "./units.ts";

/** A longer pattern would take more code than its call costs. */
const MOST_PARTS = 48;

/**
 * A call to the regex engine costs as much as scanning a short token, so a simple regex is scanned
 * in line. The law: a backtracking engine returns the first path that matches. The scan follows the
 * path that the engine would try first, leaving out only steps that the next character rules out.
 * If it gets through, that is the engine's answer. At a dead end, or at a character outside ASCII
 * that might match, it asks the engine instead.
 */
export function emitRegex(
  { pattern: regex }: RegexNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const pattern = patternOf(regex);
  const start = writer.fresh("start");
  const source = writer.constant(regex);
  let match = `${writer.helper("outsideOf")}(run)?.noteRegex(${source}, ${start});
    p = ${writer.helper("matchRegex")}(${source}, text, ${start});
    if (p < 0) ${site.fail}`;

  if (partsOf(pattern) <= MOST_PARTS) {
    const [done, giveUp] = [writer.fresh("done"), writer.fresh("engine")];
    const unsure: Site = { ...site, fail: `break ${giveUp};` };
    const parts = pattern.kind === "sequence" ? pattern.parts : [pattern];
    // Until the first part that leaves a choice, the engine has no other path to try either.
    const firstChoice = parts.findIndex((part) => !isRigid(part));
    const scan = parts
      .map((part, index) =>
        emitScan(part, firstChoice < 0 || index < firstChoice ? site : unsure, writer),
      )
      .join("\n");
    const isSettled = !scan.includes(unsure.fail);
    match = isSettled ? scan : `${done}: { ${giveUp}: { ${scan} break ${done}; } ${match} }`;
  }
  const guard =
    pattern.empty || isSure(ahead, pattern.units)
      ? ""
      : `if (!${isAmong("c", pattern.units, writer)}) ${site.fail}`;
  return `{ var ${start} = p; c = ${ahead?.unit ?? nextUnit(site)}; ${guard} ${match}
    ${yieldsText(start, site)} }`;
}

/** Whether a pattern is a fixed number of ASCII characters, and so matches in one way or not at all. */
function isRigid(pattern: Pattern): boolean {
  if (pattern.kind === "loop") return pattern.min === pattern.max && isRigid(pattern.part);
  if (pattern.kind === "sequence") return pattern.parts.every(isRigid);
  return pattern.kind === "character" && !(pattern.units & NON_ASCII);
}

function partsOf(pattern: Pattern): number {
  if (pattern.kind === "opaque") return Infinity;
  if (pattern.kind === "character") return 1;
  if (pattern.kind === "loop") return 1 + partsOf(pattern.part);
  return pattern.parts.reduce((sum, part) => sum + partsOf(part), 1);
}

/** Before and after this code, `c` is the unit at `p`. */
function emitScan(pattern: Pattern, site: Site, writer: Writer): string {
  const canBegin = ({ units, empty }: Pattern): string =>
    empty ? "(true)" : isAmong("c", units, writer);
  const isMember = ({ units }: Pattern): string => isAmong("c", units & ~NON_ASCII, writer);
  const advance = `p++; c = ${nextUnit(site)};`;
  switch (pattern.kind) {
    case "character":
      return `if (!${isMember(pattern)}) ${site.fail} ${advance}`;
    case "sequence":
      return pattern.parts.map((part) => emitScan(part, site, writer)).join("\n");
    case "choice": {
      const arms = pattern.parts.map(
        (part) => `if ${canBegin(part)} { ${emitScan(part, site, writer)} }`,
      );
      return `${arms.join(" else ")} else ${site.fail}`;
    }
    case "loop": {
      const { part, min, max } = pattern;
      if (part.kind === "character" && min <= 1 && max === Infinity) {
        if (part.allBut)
          return `${min ? `if (!${canBegin(part)}) ${site.fail}` : ""}
            ${skipTo(part.allBut, site, writer)} c = ${nextUnit(site)};`;
        // It takes both halves of a pair in turn, and so ends where it would by characters.
        const isInLoop = part.isWide ? isAmong("c", part.units, writer) : isMember(part);
        return `${min ? `if (!${isInLoop}) ${site.fail} ${advance}` : ""}
          ${skipWhile(isInLoop, site)}
          ${part.units & NON_ASCII && !part.isWide ? `if (c > 127) ${site.fail}` : ""}`;
      }
      const round = emitScan(part, site, writer);
      if (min === 0 && max === 1) return `if ${canBegin(part)} { ${round} }`;
      const count = writer.fresh("count");
      return `{ var ${count} = 0;
        for (; ${count} < ${max} && ${canBegin(part)}; ${count}++) { ${round} }
        if (${count} < ${min}) ${site.fail} }`;
    }
    case "opaque":
      return site.fail;
  }
}
