// Puts the marks of tokens, languages, blocks and brackets into a draft.

import { describe } from "../../diagnostics/describe.ts";
import type { LayoutNode, LexicalNode, Node, SeqNode } from "../../graph/node.ts";
import { refuseValue } from "../decline.ts";
import type { Job, Put } from "../job.ts";
import { END_OF_FRAME, END_OF_TOKEN, type FrameMark, Hint, type TokenMark } from "../marks.ts";
import { literalsOf } from "./shapes.ts";

export function tokenPut(token: Node | undefined, skipper: Node, inner: Put): Put {
  const literals = token ? literalsOf(token) : new Set<string>();
  const usual: TokenMark = { type: "token", token, skipper, literals, slots: undefined };
  return (job: Job, value: unknown): boolean => {
    const { slots, isInToken } = job;
    job.mark(slots ? { ...usual, slots } : usual);
    job.isInToken = true;
    const isPrinted = inner(job, value);
    job.isInToken = isInToken;
    return isPrinted && job.append(END_OF_TOKEN);
  };
}

export function framePut(frame: FrameMark, inner: Put): Put {
  return (job: Job, value: unknown): boolean =>
    job.mark(frame) && inner(job, value) && job.append(END_OF_FRAME);
}

export function blockPut({ role, isFlush }: LayoutNode, inner: Put): Put {
  if (role !== "block") return inner;
  return framePut({ type: "frame", role: isFlush ? "flush block" : "block" }, inner);
}

/** `word` prints any word, and `name` one that is not reserved. */
export function namePut(name: Put, word: Put): Put {
  return (job: Job, value: unknown): boolean => {
    if (name(job, value)) return true;
    const { refusal } = job;
    if (word(job, value))
      return refuseValue(
        job,
        `expected name, found ${describe(value)}, which is a reserved word`,
        value,
      );
    job.refusal = refusal;
    return false;
  };
}

/** Only a read-back can tell that the tokens, once they stand together, are read as they were meant. */
export function languagePut(node: LexicalNode, inner: Put): Put {
  const [skipper] = (node.inner as SeqNode).parts;
  const framed = framePut({ type: "frame", role: "language", margin: node.margin, skipper }, inner);
  return (job: Job, value: unknown): boolean => {
    const { isDraft, isInToken, margin } = job;
    job.margin = node.margin;
    job.isDraft = job.unchecked = true;
    job.isInToken = false;
    const isPrinted = job.hint(Hint.edge) && framed(job, value) && job.hint(Hint.edge);
    job.margin = margin;
    job.isDraft = isDraft;
    job.isInToken = isInToken;
    return isPrinted;
  };
}
