import { type DependentNode, type ReparseNode, type SeqNode, usesPart } from "@pairsec/core/graph";
import { continuation, rereading, tupleOf } from "@pairsec/core/runtime";
import { handOver, into, type Site, stepCall, stepOf, type Writer, yields } from "./site.ts";

export function emitSeq(node: SeqNode, site: Site, writer: Writer): string {
  const { parts, pick, keys } = node;
  if (!site.out || pick !== undefined) {
    const dropped = into(site, undefined);
    return parts
      .map((part, index) => writer.emit(part, index === pick ? site : dropped))
      .join("\n");
  }
  const names = parts.map((_, index) => (usesPart(node, index) ? writer.fresh("part") : undefined));
  const steps = parts.map((part, index) => {
    const name = names[index];
    return `${name ? `var ${name};` : ""} ${writer.emit(part, into(site, name))}`;
  });
  const values = names.filter((name) => name !== undefined);
  const fields = keys?.filter((key) => key !== undefined);
  const value = fields ? structOf(fields, values, writer) : `[${values.join()}]`;
  return `{ ${steps.join("\n")} ${yields(site, value)} }`;
}

/** A wider struct is a literal: a call takes only so many arguments. */
const MOST_CONSTRUCTED = 64;

/**
 * An expression for a plain object. It is made by a constructor, because a literal has an allocation
 * site: once its objects have lasted, V8 makes all later ones in the old generation, at great cost.
 */
function structOf(keys: readonly string[], values: readonly string[], writer: Writer): string {
  const quoted = keys.map((key) => JSON.stringify(key));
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
  const second = writer.constant(continuation(node, site.out !== undefined));
  return `{ var ${start} = p; var ${first};
    ${writer.emit(node.inner, into(site, first))}
    run.value = ${first}; ${handOver(site)}
    ${stepCall(`${second}(run, run.engine.plain, ${start}, p)`, site)}
    ${node.both ? yields(site, `${writer.constant(tupleOf)}(${first}, ${site.out})`) : ""} }`;
}

/** Both halves are compiled. The second is a function, which takes up the text that it is given. */
export function emitReparse(node: ReparseNode, site: Site, writer: Writer): string {
  const [start, source] = [writer.fresh("start"), writer.fresh("source")];
  const keep = site.out !== undefined;
  const second = writer.define(
    `${writer.constant(rereading)}(${writer.constant(node)}, ${keep}, ${stepOf(node.inner, keep, writer)})`,
  );
  return `{ var ${start} = p; var ${source};
    ${writer.emit(node.source, into(site, node.inPlace ? undefined : source))}
    run.value = ${source}; ${handOver(site)}
    ${stepCall(`${second}(run, ${start}, p)`, site)} }`;
}
