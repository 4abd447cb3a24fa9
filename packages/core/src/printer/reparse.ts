import { describe } from "../diagnostics/describe.ts";
import type { ReparseNode } from "../graph/node.ts";
import { preparePlain } from "../interpreter/engine.ts";
import { createRun, pass } from "../interpreter/execute.ts";
import { refuseValue } from "./decline.ts";
import { Job, type PreparePut, type Put } from "./job.ts";
import { textOf } from "./language/lay-out.ts";

/** The value is printed to a text, which is then the value for the source to print. */
export function reparsePut(node: ReparseNode, prepare: PreparePut): Put {
  const [source, inner] = [prepare(node.source), prepare(node.inner)];
  return (job: Job, value: unknown): boolean => {
    const { length, endClaim } = job;
    if (!inner(job, value)) return false;
    const text = textOf(job, length);
    // A claim that the input ends is true at the end of the text, and false anywhere before it.
    job.endClaim = job.endClaim < job.length ? Math.min(endClaim, length - 1) : endClaim;
    job.length = length;
    if (source(job, text)) return true;

    // To find the part at fault, the value is printed again, as far as the source would read.
    const room = job.halted ? -1 : pass(createRun(text), preparePlain, node.source, false);
    const cramped = new CrampedJob(job, room);
    if (room >= 0 && !inner(cramped, value) && !cramped.halted) job.refusal = cramped.refusal;
    return false;
  };
}

/** A job that refuses to write beyond `room`. */
class CrampedJob extends Job {
  private readonly room: number;

  constructor(job: Job, room: number) {
    super(job, job.maxDepth, job.fallbacks);
    this.room = room;
  }

  override write(piece: string | Uint8Array): boolean {
    if (this.length + piece.length <= this.room) return super.write(piece);
    return refuseValue(this, `${describe(piece)} would end the text that it stands in`, piece);
  }
}
