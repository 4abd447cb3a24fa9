import { continuation, type DependentNode, type SeqNode, usesPart } from "@pairsec/core/internal";
import { handOver, into, type Site, stepCall, type Writer, yields } from "./site.ts";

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
    return `${name ? `let ${name};` : ""} ${writer.emit(part, into(site, name))}`;
  });
  const fields = keys?.flatMap((key, index) =>
    key === undefined ? [] : `${JSON.stringify(key)}: ${names[index]}`,
  );
  return `{ ${steps.join("\n")} ${yields(site, fields ? `{ ${fields.join()} }` : `[${names.join()}]`)} }`;
}

/** The first half is compiled. The second is made during the parse, so it is interpreted. */
export function emitDependent(node: DependentNode, site: Site, writer: Writer): string {
  const [start, first] = [writer.fresh("start"), writer.fresh("first")];
  const second = writer.constant(continuation(node, site.out !== undefined));
  return `{ const ${start} = p; let ${first};
    ${writer.emit(node.inner, into(site, first))}
    run.value = ${first}; ${handOver(site)}
    ${stepCall(`${second}(run, run.engine.plain, ${start}, p)`, site)}
    ${node.both ? yields(site, `[${first}, ${site.out}]`) : ""} }`;
}
