import type { RepeatNode } from "@pairsec/core/graph";
import { allowEmptyRound, tupleOf } from "@pairsec/core/runtime";
import { gapKeeper, into, type Site, type Writer, yields } from "./site.ts";

/** How a loop gathers its items. */
export interface Collector {
  readonly declarations: string;
  /** The code that matches item number `count` at `site`, and keeps it. */
  item(site: Site, count: string): string;
  /** An expression for the loop's value. */
  result(count: string): string;
}

/** Gathers an array of `node`'s values, if `site` wants them. */
function arrayCollector(node: RepeatNode["inner"], { out }: Site, writer: Writer): Collector {
  if (!out)
    return {
      declarations: "",
      item: (site) => writer.emit(node, into(site, undefined)),
      result: () => "",
    };
  // The first `push` reserves room for 17 items, so the commonest lengths are built exactly.
  const [a, b, list, item] = ["a", "b", "list", "item"].map(writer.fresh);
  return {
    declarations: `var ${a} = 0, ${b} = 0, ${list} = 0, ${item};`,
    item: (site: Site, count: string): string => `${writer.emit(node, into(site, item))}
      if (${count} > 2) ${list}.push(${item});
      else if (${count} === 0) ${a} = ${item};
      else if (${count} === 1) ${b} = ${item};
      else ${list} = ${writer.constant(tupleOf)}(${a}, ${b}, ${item});`,
    result: (count: string): string =>
      `${count} > 2 ? ${list} : ${count} === 2 ? [${a}, ${b}] : ${count} === 1 ? [${a}] : []`,
  };
}

export function emitRepeat(
  node: RepeatNode,
  site: Site,
  writer: Writer,
  collector: Collector = arrayCollector(node.inner, site, writer),
): string {
  const { min, max, separator, trailing } = node;
  const [count, start, back, loop, round] = ["count", "start", "back", "loop", "round"].map(
    writer.fresh,
  );
  const [saveGap, restoreGap] = gapKeeper(writer);
  const inRound: Site = { ...into(site, undefined), fail: `break ${round};` };
  // A trailing separator may follow even the last item that is allowed.
  const limit = trailing && max ? "" : `${count} < ${max}`;
  const afterSeparator = trailing
    ? `${back} = p; ${saveGap} if (${count} === ${max}) ${inRound.fail}`
    : "";
  const isEmptyRound = `p === ${start}${separator ? ` && ${count} > 0` : ""}`;
  return `{ var ${count} = 0; ${collector.declarations}
    ${loop}: for (; ${max === Infinity ? "" : limit}; ${count}++) {
      var ${start} = p; var ${back} = p; ${saveGap}
      ${round}: {
        ${separator ? `if (${count} > 0) { ${writer.emit(separator, inRound)} ${afterSeparator} }` : ""}
        ${collector.item(inRound, count)}
        if (${isEmptyRound} && !${writer.constant(allowEmptyRound)}(run, p, ${max} - ${count})) ${site.fail}
        continue ${loop};
      }
      p = ${back}; ${restoreGap}
      break;
    }
    ${min ? `if (${count} < ${min}) ${site.fail}` : ""}
    ${yields(site, collector.result(count))} }`;
}
