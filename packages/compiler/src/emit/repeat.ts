import { type RepeatNode, sharpFirstOf } from "@pairsec/core/graph";
import { emitAttempts } from "./attempts.ts";
import { keeperFor, keeperOnFailure } from "./gaps.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";

/** How a loop gathers its items. */
export interface Collector {
  readonly declarations: string;
  /** The code that matches item number `count` at `site`, and keeps it. */
  item(site: Site, count: string, ahead?: Ahead): string;
  /** An expression for the loop's value. */
  result(count: string): string;
}

/** Gathers an array of the values that `emit` writes the code for, if `site` wants them. */
export function arrayCollector(
  emit: (site: Site, ahead?: Ahead) => string,
  { out }: Site,
  writer: Writer,
): Collector {
  if (!out)
    return {
      declarations: "",
      item: (site, _, ahead) => emit(into(site, undefined), ahead),
      result: () => "",
    };
  // The first `push` reserves room for 17 items, so the commonest lengths are built exactly.
  const [a, b, list, item] = ["a", "b", "list", "item"].map(writer.fresh);
  return {
    declarations: `var ${a} = 0, ${b} = 0, ${list} = 0, ${item};`,
    item: (site: Site, count: string, ahead?: Ahead): string => `${emit(into(site, item), ahead)}
      if (${count} > 2) ${list}.push(${item});
      else if (${count} === 0) ${a} = ${item};
      else if (${count} === 1) ${b} = ${item};
      else ${list} = ${writer.helper("tupleOf")}(${a}, ${b}, ${item});`,
    result: (count: string): string =>
      `${count} > 2 ? ${list} : ${count} === 2 ? [${a}, ${b}] : ${count} === 1 ? [${a}] : []`,
  };
}

export function emitRepeat(
  node: RepeatNode,
  site: Site,
  writer: Writer,
  collector: Collector = arrayCollector(
    (own, ahead) => writer.emit(node.inner, own, ahead),
    site,
    writer,
  ),
): string {
  const { inner, min, max, separator, trailing } = node;
  const [count, start, back, loop, round] = ["count", "start", "back", "loop", "round"].map(
    writer.fresh,
  );
  const [save, restore] = separator
    ? keeperFor([separator, inner], writer)
    : keeperOnFailure(inner, writer);
  const inRound: Site = { ...into(site, undefined), fail: `break ${round};` };
  // A trailing separator may follow even the last item that is allowed.
  const limit = max === Infinity || (trailing && max) ? "" : `${count} < ${max}`;
  const isFull = max === Infinity ? "" : `if (${count} === ${max}) ${inRound.fail}`;
  const afterSeparator = trailing ? `${back} = p; ${save} ${isFull}` : "";
  const isEmptyRound = `p === ${start}${separator ? ` && ${count} > 0` : ""}`;
  const mayBeEmpty = writer.edgesOf(inner).isBare;
  const item = (own: Site, ahead?: Ahead): string => collector.item(own, count, ahead);
  // Most loops end where no item can begin, and that takes no call to see.
  const guarded = { first: sharpFirstOf(inner), keeper: () => ["", ""] as const, emit: item };
  const isGuarded = !separator && writer.isOutlined(writer.shapes.of(inner));
  return `{ var ${count} = 0; ${collector.declarations}
    ${loop}: for (; ${limit}; ${count}++) {
      var ${back} = p${mayBeEmpty ? `, ${start} = p` : ""}; ${save}
      ${round}: {
        ${separator ? `if (${count} > 0) { ${writer.emit(separator, inRound)} ${afterSeparator} }` : ""}
        ${isGuarded ? emitAttempts([guarded], inRound, writer) : item(inRound)}
        ${mayBeEmpty ? `if (${isEmptyRound} && !${writer.helper("allowEmptyRound")}(run, p, ${max} - ${count})) ${site.fail}` : ""}
        continue ${loop};
      }
      p = ${back}; ${restore}
      break;
    }
    ${min ? `if (${count} < ${min}) ${site.fail}` : ""}
    ${yields(site, collector.result(count))} }`;
}
