import type { Node, ReparseNode } from "../../graph/node.ts";
import { reject } from "../../graph/rejection.ts";
import type { Diagnostic } from "../../graph/result.ts";
import { halt, refuse } from "../../run/faults.ts";
import { openRules } from "../../run/log.ts";
import { memoryOf, swapMemory } from "../../run/memory.ts";
import { noteMatch } from "../../run/misses.ts";
import { originOf } from "../../run/outside.ts";
import { FAIL, type Prepare, type Run, type Step, stateOf } from "../../run/run.ts";
import type { Reading } from "../../run/slots.ts";
import { interpreter } from "../engine.ts";
import { createRun, lastWord, restart } from "../execute.ts";
import { isActing, type Shifted } from "../guard.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";
import { EOF } from "./eof.ts";
import { seqNode } from "./seq.ts";

const make: Maker<ReparseNode> = /* @__PURE__ */ defineKind("reparse", {
  match: reparseStep,
  explain: explainParts,
});

export function reparseNode(
  source: Node,
  parser: Node,
  inPlace: boolean,
  name: string | undefined,
): ReparseNode {
  return make({ kind: "reparse", source, inner: seqNode([parser, EOF], 0), inPlace, name });
}

function reparseStep(node: ReparseNode, keep: boolean, prepare: Prepare): Step {
  const { source, inner, inPlace } = node;
  // No layer sees into a text that is read apart: its positions are not those of the input.
  const read = (inPlace ? prepare : interpreter.plain)(inner, keep);
  const first = prepare(source, !inPlace);
  const second = rereading(node, keep, read);
  return (run: Run, pos: number): number => {
    const { log } = run;
    const before = log && { miss: log.miss, refusal: log.refusal, reach: log.reach };
    const { gap } = run;
    const end = first(run, pos);
    if (end < 0) return end;
    if (inPlace) run.gap = gap;
    // The text is not yet known to be valid, so the source leaves no trace.
    if (log) Object.assign(log, before);
    const outcome = second(run, pos, end);
    if (log && outcome >= 0) {
      // What could not fit inside the text has no bearing on what follows it.
      log.miss = before?.miss;
      noteMatch(log, end);
    }
    return outcome;
  };
}

/** Matches the text that a source has just read from `pos` to `end`, and returns as a step does. */
export type Rereading = (run: Run, pos: number, end: number) => number;

/** `read` is the step of the node's `inner`, from either engine. */
export function rereading(node: ReparseNode, keep: boolean, read: Step): Rereading {
  return node.inPlace ? inPlace(read) : apart(node, keep, read);
}

/** Regexes and generated code read to the end of the run's text, so that is what is cut short. */
function inPlace(read: Step): Rereading {
  return (run: Run, pos: number, end: number): number => {
    const { text, end: outer } = run;
    run.text = text.slice(0, end);
    run.end = end;
    try {
      return read(run, pos);
    } finally {
      run.text = text;
      run.end = outer;
    }
  };
}

/** The text gets a run of its own, which goes on from the depth and the budget of this one. */
function apart({ inner, name }: ReparseNode, keep: boolean, read: Step): Rereading {
  return (run: Run, pos: number, end: number): number => {
    const text = run.value;
    if (typeof text !== "string") halt(run, pos, "reparse: the source must yield a string", true);
    const own = runWithin(run, text, pos);
    let outcome = FAIL;
    try {
      outcome = (run.log ? interpreter.explain(inner, keep) : read)(own, 0);
    } catch (error) {
      if (error !== own) throw error;
    }
    carryOver(own, run);
    run.value = own.value;
    if (outcome >= 0) return end;

    // An error is shown in its place if the text stands in the input as it is.
    const isVerbatim = text.length === end - pos && run.text.startsWith(text, pos);
    if (own.halt) {
      const { at, message, mistake, within: deeper = [] } = own.halt;
      const within = [...openRules(own.log?.frame), ...deeper];
      run.halt = { at: isVerbatim ? pos + at : pos, message, mistake, within };
      throw run;
    }
    if (run.log) refuseFor(run, lastWord(own), name, isVerbatim, pos, end);
    // A `cut` in the text ends no choice outside it.
    return FAIL;
  };
}

/** The run for a text that stands at `pos`. */
function runWithin(run: Run, text: string, pos: number): Run {
  const own = createRun(text, run);
  if (run.log) restart(own);
  own.depth = run.depth;
  own.dependents = run.dependents;
  own.slots = run.slots;
  carryOver(run, own);
  stateOf<Shifted>(own).shift = pos + (stateOf<Shifted>(run).shift ?? 0);
  // Each branch that reads this text here must find what the others remembered of it.
  if (isActing(run))
    swapMemory(
      own,
      memoryOf(run, `${pos} ${text}`, () => new Map()),
    );
  return own;
}

/** Moves what a pass counts from one run to another. */
function carryOver(from: Run, to: Run): void {
  to.emptyRounds = from.emptyRounds;
  to.mark = from.mark;
  to.fuel = from.fuel;
  to.guard = from.guard;
  stateOf<Reading>(to).slotsRead = stateOf<Reading>(from).slotsRead;
}

function refuseFor(
  run: Run,
  cause: Diagnostic,
  name: string | undefined,
  isVerbatim: boolean,
  from: number,
  at: number,
): void {
  const offset = originOf(run) + from;
  const rejection = reject(name === undefined ? cause.message : `${name}: ${cause.message}`, {
    ...(isVerbatim && { start: offset + cause.start, end: offset + cause.end }),
    suggestions: cause.suggestions,
  });
  refuse(run, rejection, from, at, (diagnostic: Diagnostic): void => {
    diagnostic.expected = cause.expected;
    diagnostic.found = cause.found;
    diagnostic.context = [...diagnostic.context, ...cause.context];
    if (isVerbatim && cause.related)
      diagnostic.related = cause.related.map(({ start, end, message }) => ({
        start: offset + start,
        end: offset + end,
        message,
      }));
  });
}
