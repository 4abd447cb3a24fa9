import {
  type Diagnostic,
  GrammarError,
  type ParseOptions,
  type Position,
  type Result,
} from "@pairsec/core";
import type { Node } from "@pairsec/core/graph";
import {
  createRun,
  diagnosticOver,
  execute,
  type Log,
  type Run,
  reset,
  setOutside,
} from "@pairsec/core/layers";
import { SENTINEL } from "@pairsec/core/regex";
import { decidingEngine } from "./deciding/engine.ts";
import { UNANCHORED, UNDECIDED, View, viewOf } from "./deciding/view.ts";
import { type Backlog, HISTORY } from "./reading/backlog.ts";
import { partOf } from "./reading/content.ts";

/** Takes items off the front of a backlog. */
export class ItemReader {
  /** Set by an error that was not recovered from. No item follows it. */
  hasStopped = false;
  private readonly item: Node;
  private readonly backlog: Backlog;
  private readonly maxItemSize: number;
  private readonly options: ParseOptions;
  /** Whether the backlog's content reaches the end of the stream. */
  private isFinal = false;
  /** Whether each item needs an input that begins just `HISTORY` before it. */
  private isAnchored = false;
  /** Serves every item in the backlog's current content, unless they are anchored. */
  private run: Run | undefined = undefined;
  private padded: string | undefined = undefined;

  constructor(item: Node, backlog: Backlog, maxItemSize: number, options: ParseOptions) {
    this.item = item;
    this.backlog = backlog;
    this.maxItemSize = maxItemSize;
    this.options = options;
  }

  /** To be called when the backlog's content has changed, or has turned out to be the last. */
  refresh(isFinal: boolean): void {
    this.isFinal = isFinal;
    this.run = this.padded = undefined;
  }

  /** The next item; or nothing, if more input could change it or none is left. */
  next(): Result<unknown> | undefined {
    const { backlog } = this;
    if (!backlog.unread) return undefined;
    if (this.isAnchored || !this.run) this.run = this.createRun();
    const { run } = this;
    const view = viewOf(run);
    const start = backlog.offset + backlog.start;
    run.start = start - view.offset;

    let result: Result<unknown>;
    try {
      result = execute(this.item, run, false);
    } catch (error) {
      if (error === UNANCHORED) {
        this.isAnchored = true;
        return this.next();
      }
      if (error !== UNDECIDED && !(view.touchedEnd && view.isOpen)) throw error;
      this.run = undefined;
      return undefined;
    }
    if (!result.ok) return this.failure(result, run);

    const size = result.end - run.start;
    if (size === 0)
      throw new GrammarError("stream: an item matched nothing; make it consume input");
    if (size > this.maxItemSize) return this.tooLarge();
    backlog.start += size;
    result.end = start + size;
    reset(run);
    return result;
  }

  /** The last result of a stream whose next item is over the limit. */
  tooLarge(): Result<unknown> {
    const run = this.createRun();
    const start = this.backlog.offset + this.backlog.start - viewOf(run).offset;
    const unit = run.bytes ? "bytes" : "characters";
    const message = `an item does not end within the limit of ${this.maxItemSize} ${unit} (maxItemSize)`;
    const diagnostic = diagnosticOver(run, start, start + this.maxItemSize);
    return this.stop([{ ...diagnostic, kind: "limit", message }]);
  }

  stop(errors: readonly [Diagnostic, ...Diagnostic[]]): Result<unknown> {
    this.hasStopped = true;
    return { ok: false, errors };
  }

  private failure(result: Result<unknown> & { ok: false }, run: Run): Result<unknown> | undefined {
    const view = viewOf(run);
    const { touchedEnd } = view;
    const size = "partial" in result ? (run.log as Log).reach - run.start : 0;
    reset(run);
    view.touchedEnd = false;
    if (touchedEnd && view.isOpen) return undefined;

    if (size > this.maxItemSize) return this.tooLarge();
    // As at the end of a loop, a recovery that consumes nothing is not made.
    if (size === 0) return this.stop(result.errors);
    this.backlog.start += size;
    return result;
  }

  private createRun(): Run {
    const { backlog, isAnchored } = this;
    const { content } = backlog;
    const from = isAnchored ? Math.max(backlog.start - HISTORY, 0) : 0;
    const run = createRun(from ? partOf(content, from) : content, this.options, decidingEngine);
    const pad = (): string => {
      this.padded ??= [content, SENTINEL].join("");
      return this.padded.slice(from);
    };
    const locate = (offset: number): Position => backlog.locate(from + offset);
    const offset = backlog.offset + from;
    setOutside(run, new View(run, { offset, isOpen: !this.isFinal, isAnchored, pad, locate }));
    return run;
  }
}
