// What `between` and `brackets` share: an error that leaves them open points at their opener.
import { diagnosticOver } from "../diagnostics/diagnose.ts";
import { sourceOf } from "../graph/input.ts";
import type { SeqNode } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import { tokenEnd } from "../run/gaps.ts";
import { marked } from "../run/misses.ts";
import { endOffset, startOffset } from "../run/offsets.ts";
import { outsideOf } from "../run/outside.ts";
import { FAIL, OPENED, type Prepare, type Run, type Step } from "../run/run.ts";
import { LONGEST } from "../text/suggest.ts";

/** If it `holds` its opener, a failure after that says where the opener ends. */
export function enclosureStep(
  { parts }: SeqNode,
  keep: boolean,
  prepare: Prepare,
  holds?: boolean,
): Step {
  const [open, content, close] = parts.map((part, index) => prepare(part, keep && index === 1));
  return (run: Run, pos: number): number => {
    let stop = open(run, pos);
    if (stop < 0) return stop;
    const opened = tokenEnd(run, pos, stop);
    const before = run.log?.miss;
    stop = content(run, stop);
    const { value } = run;
    const end = stop < 0 ? stop : close(run, stop);
    run.value = value;
    if (end < 0 && run.log?.miss !== before) noteUnclosed(run, pos, opened, stop);
    return holds && end === FAIL ? OPENED - opened : end;
  };
}

/**
 * Notes the opener from `pos` to `opened`, if the error is where its content came to a `stop`, or at
 * the end of the input. Of several openers, a diagnostic keeps the innermost.
 */
export function noteUnclosed(run: Run, pos: number, opened: number, stop: number): void {
  const { log } = run;
  if (!log?.miss || run.bytes || (log.miss.at !== stop && log.miss.at < run.end)) return;
  const { at } = log.miss;
  log.miss = marked(log.miss, 0, (diagnostic: Diagnostic): void => {
    const source = sourceOf(run.input) as string;
    const from = startOffset(run, pos);
    // An opener may take in the space around it, or be nothing else.
    const word = /\S+/.exec(source.slice(from, endOffset(run, pos, opened)));
    if (!word) return;
    const first = from + word.index;
    const { start, end, found } = diagnosticOver(run, first, first + word[0].length);
    if (start <= (diagnostic.related?.[0].start ?? -1)) return;
    const next = startOffset(run, at);
    const [line] = source.slice(next, next + LONGEST).split(/[\r\n]/);
    // In `[1 2]` something is amiss, but not the closer.
    if (line.includes(")]}"["([{".indexOf(word[0])] ?? "\n")) return;
    if (next + line.length === source.length) outsideOf(run)?.noteEnd();
    diagnostic.related = [
      { start, end, message: line ? `${found} is opened here` : `unclosed ${found}` },
    ];
  });
}
