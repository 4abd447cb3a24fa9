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
    stop = content(run, stop);
    const { value } = run;
    const end = stop < 0 ? stop : close(run, stop);
    run.value = value;
    return leaveEnclosure(run, pos, opened, stop, end, holds);
  };
}

/** The outcome of an enclosure whose content came to a `stop`, and whose closer then to an `end`. */
export function leaveEnclosure(
  run: Run,
  pos: number,
  opened: number,
  stop: number,
  end: number,
  holds: boolean | undefined,
): number {
  if (end < 0) noteUnclosed(run, pos, opened, stop);
  return holds && end === FAIL ? OPENED - opened : end;
}

/**
 * Notes the opener from `pos` to `opened`, if the error is where its content came to a `stop`, or at
 * the end of the input. Of several openers, a diagnostic keeps the innermost.
 */
function noteUnclosed(run: Run, pos: number, opened: number, stop: number): void {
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
    if (start > (diagnostic.related?.[0].start ?? -1) && !closesOnLine(run, source, word[0], at))
      diagnostic.related = [{ start, end, message: `${found} is not yet closed` }];
  });
}

/** Whether the mirror of `opener` stands soon after `at`, as in `[1 2]`. Something else is then amiss. */
function closesOnLine(run: Run, source: string, opener: string, at: number): boolean {
  const from = startOffset(run, at);
  const [line] = source.slice(from, from + LONGEST).split(/[\r\n]/);
  const isClosed = line.includes(")]}"["([{".indexOf(opener)] ?? "\n");
  if (!isClosed && from + line.length === source.length) outsideOf(run)?.noteEnd();
  return isClosed;
}
