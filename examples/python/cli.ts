import { runTreeProgram } from "../support/index.ts";
import { python } from "./grammar.ts";

/** A comment on one of the first two lines may name the encoding, as `# coding: latin-1` does. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = Buffer.from(bytes.subarray(0, 1000)).toString("latin1");
  const name = /^(?:[ \t]*(?:#.*)?\r?\n)??[ \t]*#.*?coding[:=][ \t]*([-\w.]+)/.exec(head)?.[1];
  return name?.replaceAll("_", "-").replace(/^latin-/i, "latin");
}

await runTreeProgram("python", "Python 3.11", python, declaredEncoding);
