import {
  type AltNode,
  type BracketsNode,
  type First,
  type LookNode,
  type Node,
  sharpFirstOf,
} from "@pairsec/core/graph";
import { FATAL, OPENED } from "@pairsec/core/runtime";
import { isCrowded, isWide } from "../analysis/layout.ts";
import { HOLDS } from "../analysis/needs.ts";
import { type Attempt, emitAttempts, holding, leaveIfHeld, unitsOf } from "./attempts.ts";
import { keeperFor, keeperOnFailure } from "./gaps.ts";
import { handOver } from "./interpreted.ts";
import { forgetFrom } from "./retries.ts";
import { type Ahead, into, type Site, stepCall, type Writer, yields } from "./site.ts";

export function emitAlt(node: AltNode, site: Site, writer: Writer, ahead?: Ahead): string {
  if (isWide(node)) return emitWideAlt(node, site, writer);
  return emitChoice(node.branches, site, writer, ahead, writer.emit);
}

/** An ordered choice. `emit` writes the code for a branch. */
export function emitChoice(
  branches: readonly Node[],
  site: Site,
  writer: Writer,
  ahead: Ahead | undefined,
  emit: Writer["emit"],
): string {
  if (branches.length === 1) return emit(branches[0], site, ahead);
  /** The worst failure so far, if one inside brackets may be made good by a later branch. */
  const worst = isOpenerContested(branches, writer) ? writer.fresh("worst") : undefined;
  const mayHold = (branch: Node): boolean => writer.needs.may(branch, HOLDS);
  const attempts = branches.map(
    (branch): Attempt => ({
      first: sharpFirstOf(branch),
      keeper: () => (worst ? keeperFor([branch], writer) : keeperOnFailure(branch, writer)),
      emit: (own, known) =>
        holding(own, mayHold(branch) ? worst : undefined, writer, (at) => emit(branch, at, known)) +
        (worst ? `if (p + ${worst} < ${OPENED}) ${own.fail}` : ""),
    }),
  );
  if (!worst) return emitAttempts(attempts, site, writer, ahead);
  const [done, none] = [writer.fresh("done"), writer.fresh("none")];
  return `${done}: { var ${worst} = -1;
    ${none}: { ${emitAttempts(attempts, { ...site, fail: `break ${none};` }, writer, ahead)} break ${done}; }
    ${leaveIfHeld(site, worst)} ${site.fail} }`;
}

/** Whether a branch that fails inside brackets leaves a later one that could read past their opener. */
function isOpenerContested(branches: readonly Node[], { needs }: Writer): boolean {
  let held = 0n;
  for (const branch of branches) {
    const units = unitsOf(sharpFirstOf(branch));
    if (held & units && !(branch.kind === "succeed" && needs.hasSolidOpeners)) return true;
    if (needs.may(branch, HOLDS)) held |= units;
  }
  return false;
}

/** An expression for some first sets, as a dispatcher takes them. */
export function firstsOf(firsts: readonly First[], writer: Writer): string {
  const written = firsts.map(({ units, empty, prefix, rules }) =>
    [
      `units: ${writer.define(`0x${units.toString(16)}n`)}`,
      empty && "empty: true",
      prefix && `prefix: ${writer.constant(prefix)}`,
      rules && `rules: ${rules}`,
    ].filter(Boolean),
  );
  return `[${written.map((fields) => `{ ${fields.join()} }`).join()}]`;
}

/** Gives each branch a function, and lets the interpreter's trie pick among them. */
function emitWideAlt(node: AltNode, site: Site, writer: Writer): string {
  const { branches } = node;
  const functions = branches.map((branch) =>
    writer.functionFor(branch, site.out !== undefined, isCrowded(node)),
  );
  const firsts = firstsOf(branches.map(sharpFirstOf), writer);
  const candidates = writer.define(
    `${writer.helper("dispatcher")}([${functions.join()}], ${firsts})`,
  );
  const [save, restore] = keeperFor(branches, writer);
  const attempt = `tries[i](run, p, ${site.end}, depth)`;
  const loop = writer.needs.may(node, HOLDS)
    ? `r < 0 && r !== ${FATAL}; i++) { ${restore} r = ${writer.helper("afterBranch")}(${attempt}, r); }`
    : `r === -1; i++) { ${restore} r = ${attempt}; }`;
  return `{ ${handOver(site)} ${save} const tries = ${candidates}(run, p); r = -1;
    for (let i = 0; i < tries.length && ${loop}
    ${stepCall("r", site)} }`;
}

export function emitCut(inner: Node, site: Site, writer: Writer, ahead?: Ahead): string {
  const fatal = `{ p = ${FATAL}; ${site.fatal} }`;
  return writer.emit(inner, { ...site, fail: fatal, fatal }, ahead);
}

export function emitBrackets(
  { inner }: BracketsNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const [open, content, close] = inner.parts;
  const opened = writer.fresh("opened");
  const inside: Site = { ...site, fail: `{ p = ${OPENED} - ${opened}; ${site.fatal} }` };
  // Code that keeps no gaps runs in a language only if it passes none.
  const end = writer.needs.keepsGaps
    ? `inLanguage && gapEnd === p ? (gapStart > ${opened} ? gapStart : ${opened}) : p`
    : "p";
  return `{ var ${opened} = p; ${writer.emit(open, into(site, undefined), ahead)} ${opened} = ${end};
    ${writer.emit(content, inside)} ${writer.emit(close, into(inside, undefined))} }`;
}

export function emitLook(
  { inner, negated }: LookNode,
  site: Site,
  writer: Writer,
  ahead?: Ahead,
): string {
  const start = writer.fresh("start");
  const [save, restore] = keeperFor([inner], writer);
  if (!negated) {
    // What follows must not share the value that this yields.
    return `{ var ${start} = p; ${save} ${writer.emit(inner, { ...site, fatal: site.fail }, ahead)}
      ${site.out ? forgetFrom(start, inner, writer) : ""} p = ${start}; ${restore} }`;
  }
  const absent = writer.fresh("absent");
  const leave = `break ${absent};`;
  return `{ var ${start} = p; ${save}
    ${absent}: { ${writer.emit(inner, { ...into(site, undefined), fail: leave, fatal: leave }, ahead)} ${site.fail} }
    p = ${start}; ${restore} ${yields(site, "undefined")} }`;
}
