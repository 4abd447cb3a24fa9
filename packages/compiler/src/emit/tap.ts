import type { TapNode } from "@pairsec/core/graph";
import { gapMoves } from "./gaps.ts";
import { handOver } from "./interpreted.ts";
import { type Ahead, finishing, type Site, type Writer } from "./site.ts";

export function emitTap(
  { inner, tap }: TapNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const [enter, leave, undo, onward] = [tap.enter, tap.leave, tap.undo, tap.onward].map(
    (callback) => callback && writer.constant(callback),
  );
  const [start, mark] = [writer.fresh("start"), enter ? writer.fresh("mark") : "0"];
  const code = writer.emit(inner, undo ? finishing(site, `${undo}(${mark});`) : site, ahead);
  const [give, take] = gapMoves(writer);
  const report = leave ? `${leave}(${mark}, ${start}, p)` : "";
  const after = onward
    ? `if (${report}) { ${handOver(site)} ${give} p = ${onward}(run, p); ${take} }`
    : `${report};`;
  return `{ var ${start} = p${enter ? `, ${mark} = ${enter}(p)` : ""}; ${code} ${after} }`;
}
