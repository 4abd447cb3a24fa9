import type { TokenNode } from "@pairsec/core/graph";
import { type Site, type Writer, yields } from "./site.ts";

export function emitToken({ tokenKind, text }: TokenNode, site: Site, writer: Writer): string {
  const token = writer.fresh("token");
  const kind = writer.constant(tokenKind);
  return `{ if (p >= ${site.end}) ${site.fail}
    var ${token} = run.tokens[p++];
    if (${token}.kind !== ${kind} && !${token}.categories?.includes(${kind})) ${site.fail}
    ${text === undefined ? "" : `if (${token}.text !== ${writer.constant(text)}) ${site.fail}`}
    ${yields(site, token)} }`;
}
