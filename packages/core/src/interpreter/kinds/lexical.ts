import { diagnosticOver } from "../../diagnostics/diagnose.ts";
import { partsOf } from "../../diagnostics/expectations.ts";
import { showsRegex } from "../../graph/names.ts";
import type { DataOf, LexicalNode, Node } from "../../graph/node.ts";
import type { Diagnostic } from "../../graph/result.ts";
import { joined, openedAt } from "../../run/gaps.ts";
import type { Log, Miss } from "../../run/log.ts";
import { furthest, marked, missOf } from "../../run/misses.ts";
import { originOf } from "../../run/outside.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<LexicalNode> = /* @__PURE__ */ defineKind("lexical", {
  match: lexicalStep,
  explain: explainLexical,
});

export function lexicalNode(
  inner: Node,
  details: Omit<DataOf<LexicalNode>, "kind" | "inner">,
): LexicalNode {
  return make({ kind: "lexical", inner, ...details });
}

function lexicalStep(node: LexicalNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  if (node.role !== "language") return inner;
  return (run: Run, pos: number): number => {
    const outer = run.gap;
    run.gap = openedAt(outer, pos, true);
    const end = inner(run, pos);
    run.gap = end < 0 ? outer : joined(outer, run.gap, pos);
    return end;
  };
}

function explainLexical(node: LexicalNode, keep: boolean, prepare: Prepare): Step {
  const step = lexicalStep(node, keep, prepare);
  if (node.role === "name") return explainName(node, step);
  if (node.role !== "token") return step;
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = log.miss;
    log.miss = undefined;
    const end = step(run, pos);
    leaveToken(run, node, outer, pos, end);
    return end;
  };
}

/**
 * A reserved word is a name that is missed, and not one that is rejected: a rejection would hide the
 * keyword that was wanted in its place.
 */
function explainName(node: LexicalNode, step: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { refusal, reach } = log;
    log.refusal = undefined;
    const end = step(run, pos);
    const miss = log.refusal ? missOf(log, pos, node) : undefined;
    if (miss) log.miss = furthest(log.miss, { ...miss, amend: sayReserved });
    log.refusal = refusal && end < refusal.at ? refusal : undefined;
    if (end < 0) log.reach = reach;
    return end;
  };
}

const RESERVED = ", which is a reserved word";

function sayReserved(diagnostic: Diagnostic): void {
  if (!diagnostic.message.includes(RESERVED)) diagnostic.message += RESERVED;
}

/** Words what failed in a token that began at `pos`, and joins it to the `outer` misses. */
export function leaveToken(
  run: Run,
  node: LexicalNode,
  outer: Log["miss"],
  pos: number,
  end: number,
): void {
  const log = run.log as Log;
  let own = log.miss;
  // What could have made a token longer is not what is wanted after it.
  if (own && end > pos && own.at <= end) own = undefined;
  if (own && own.at > pos) {
    const { at } = own;
    own = marked(withoutRegexes(own), 0, (diagnostic) =>
      sayUnclosed(run, diagnostic, node, pos, at),
    );
  }
  log.miss = furthest(outer, own);
}

/** `miss` less what would be shown as a regex, if anything else is left. */
function withoutRegexes(miss: Miss): Miss {
  const parts = partsOf(miss, false);
  if (parts.every(([{ node }]) => !node || showsRegex(node))) return miss;
  let rope: Miss | undefined;
  for (const [{ node, left, amend }, rank] of parts) {
    if (node && showsRegex(node)) continue;
    const part = { ...miss, node, left: node && left, right: undefined, rank, amend };
    rope = furthest(part, rope);
  }
  return rope as Miss;
}

/** If the token from `pos` is still open at the end of a line, says so, and points at all its opener. */
function sayUnclosed(
  run: Run,
  diagnostic: Diagnostic,
  { label: name, opener: length }: LexicalNode,
  pos: number,
  at: number,
): void {
  const offset = originOf(run);
  const start = offset + pos;
  const own = length ? { start, end: start + length } : undefined;
  const opener = diagnostic.related?.find((related) => related.start >= start) ?? own;
  const text = run.input as string;
  if (!opener || /[^\r\n]/.test(text.charAt(at))) return;
  // An opener far inside the token belongs to something that is nested in it.
  if (/\s/.test(text.slice(pos, opener.start - offset)) || /^unclosed /.test(diagnostic.message))
    return;
  const { end, found } = diagnosticOver(run, pos, opener.end - offset);
  diagnostic.related = [{ start, end, message: `unclosed ${found}` }];
  diagnostic.message = `unclosed ${name ?? found}: ${diagnostic.message}`;
}
