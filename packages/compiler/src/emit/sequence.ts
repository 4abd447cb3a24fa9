import { type DependentNode, type ReparseNode, type SeqNode, usesPart } from "@pairsec/core/graph";
import { stringLiteral } from "@pairsec/core/text";
import { keeperFor } from "./gaps.ts";
import { interpreterCall, stepOf } from "./interpreted.ts";
import { forgetFrom } from "./retries.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";

/** The code for the parts of a sequence, with the value of each in the variable that `outs` has for it. */
function emitParts(
  { parts }: SeqNode,
  outs: readonly (string | undefined)[],
  site: Site,
  writer: Writer,
  ahead: Ahead | undefined,
  emitUsed: Writer["emit"] = writer.emit,
): string {
  // In an extension, what is known to be ahead is what follows the seed.
  const first = parts.findIndex(({ kind }) => kind !== "succeed" && kind !== "seed");
  const steps = parts.map((part, index): string => {
    const emit = outs[index] ? emitUsed : writer.emit;
    return emit(part, into(site, outs[index]), index === first ? ahead : undefined);
  });
  return steps.join("\n");
}

/** The code that reads the parts of a sequence, and expressions for those values that it uses. */
export function emitFields(
  node: SeqNode,
  site: Site,
  writer: Writer,
  ahead: Ahead | undefined,
): [code: string, values: string[]] {
  const values: string[] = [];
  const outs = node.parts.map((part, index): string | undefined => {
    if (!usesPart(node, index)) return undefined;
    const isConstant = part.kind === "succeed" && !part.isFresh;
    values.push(isConstant ? writer.constant(part.value) : writer.fresh("part"));
    return isConstant ? undefined : values.at(-1);
  });
  const names = outs.filter(Boolean);
  return [
    `${names.length ? `var ${names};` : ""} ${emitParts(node, outs, site, writer, ahead)}`,
    values,
  ];
}

/** The code for a sequence that yields one part's value, or none. `emit` writes that part. */
export function emitPicked(
  node: SeqNode,
  site: Site,
  writer: Writer,
  ahead: Ahead | undefined,
  emit: Writer["emit"],
): string {
  const outs = node.parts.map((_, index) => (index === node.pick ? site.out : undefined));
  return emitParts(node, outs, site, writer, ahead, emit);
}

export function emitSeq(node: SeqNode, site: Site, writer: Writer, ahead?: Ahead): string {
  const { pick, keys } = node;
  if (!site.out || pick !== undefined) return emitPicked(node, site, writer, ahead, writer.emit);
  const [code, values] = emitFields(node, site, writer, ahead);
  return `{ ${code} ${yields(site, keys ? structOf(keys, values, writer) : `[${values.join()}]`)} }`;
}

/** A wider struct is a literal: a call takes only so many arguments. */
const MOST_CONSTRUCTED = 64;

/**
 * An expression for a plain object. It is made by a constructor, because a literal has an allocation
 * site: once its objects have lasted, V8 makes all later ones in the old generation, at great cost.
 */
export function structOf(
  named: readonly (string | undefined)[],
  values: readonly string[],
  writer: Writer,
): string {
  const keys = named.filter((key) => key !== undefined);
  const quoted = keys.map(stringLiteral);
  // Assigning a key such as `constructor` would throw under a frozen `Object.prototype`.
  if (keys.length > MOST_CONSTRUCTED || keys.some((key) => key in Object.prototype))
    return `{ ${quoted.map((key, index) => `${key}: ${values[index]}`).join()} }`;
  const parameters = keys.map((_, index) => `_${index}`);
  const stores = quoted.map((key, index) => `this[${key}] = ${parameters[index]};`).join(" ");
  const make = writer.define(
    `Object.assign(function (${parameters.join()}) { ${stores} }, { prototype: Object.prototype })`,
  );
  return `new ${make}(${values.join()})`;
}

/** The first half is compiled. The second is made during the parse, so it is interpreted. */
export function emitDependent(node: DependentNode, site: Site, writer: Writer): string {
  const [start, first] = [writer.fresh("start"), writer.fresh("first")];
  const keep = site.out !== undefined;
  const second = writer.define(
    `${writer.helper("continuation")}(${writer.constant(node)}, ${keep})`,
  );
  return `{ var ${start} = p; var ${first};
    ${writer.emit(node.inner, into(site, first))} ${forgetFrom(start, node.inner, writer)}
    run.value = ${first};
    ${interpreterCall(`${second}(run, run.engine.plain, ${start}, p)`, node, site, writer)}
    ${node.both ? yields(site, `${writer.helper("tupleOf")}(${first}, ${site.out})`) : ""} }`;
}

/** Both halves are compiled. The second is a function, which takes up the text that it is given. */
export function emitReparse(node: ReparseNode, site: Site, writer: Writer): string {
  const [start, source] = [writer.fresh("start"), writer.fresh("source")];
  const keep = site.out !== undefined;
  const second = writer.define(
    `${writer.helper("rereading")}(${writer.constant(node)}, ${keep}, ${stepOf(node.inner, keep, writer)})`,
  );
  // The gaps in the source are those of a text that is about to be read again.
  const [save, restore] = node.inPlace ? keeperFor([node.source], writer) : ["", ""];
  const back = restore && `r = p; p = ${start}; ${restore} p = r;`;
  return `{ var ${start} = p; var ${source}; ${save}
    ${writer.emit(node.source, into(site, node.inPlace ? undefined : source))} ${back}
    run.value = ${source};
    ${interpreterCall(`${second}(run, ${start}, p)`, node, site, writer)} }`;
}
