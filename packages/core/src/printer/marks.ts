// Where space and line breaks go is known only once the tokens on both sides are. So a language is first
// written as a draft: its text, with marks among the code units. A choice takes both back by cutting the draft.

import type { Node, SlotKey } from "../graph/node.ts";
import type { Slots } from "../run/run.ts";

/** What the grammar tells of the place between two tokens. Several may meet at one place. */
export const Hint = {
  /** A `printAs` asks for a space, a line break, or a blank line. */
  space: 1,
  lineBreak: 2,
  blankLine: 4,
  /** An optional `lineEnd` stands here. */
  mayBreak: 8,
  /** An item of a list begins, or a group in brackets. */
  apart: 16,
  /** Beside an infix sign, after a prefix one, and before a postfix one. */
  infix: 32,
  prefix: 64,
  postfix: 128,
  /** Before what may select a member of the value on its left. */
  member: 256,
  /** After the token with which a sequence begins, and before the one with which it ends. */
  lead: 512,
  tail: 1024,
  /** After a token that is a whole node, as `this` may be. */
  value: 2048,
  /** Before an opener, after it, and before a closer. */
  opening: 4096,
  opened: 8192,
  closing: 16_384,
  /** A language begins or ends. */
  edge: 32_768,
  /** Before a part that may also begin with a word. A bracket that opens it is no call or index. */
  operand: 65_536,
} as const;

/** `lineBreak` or `blankLine`. */
export const BREAKS = 6;

/** A unit of a draft is a code unit, or `HINTS` plus some hints, or an end, or `FIRST_MARK` plus a mark's number. */
export const HINTS = 0x100000;
export const END_OF_TOKEN = 0x200000;
export const END_OF_FRAME = 0x200001;
export const END_OF_TRACE = 0x200002;
export const FIRST_MARK = 0x200003;

export type Mark = TokenMark | FrameMark | TraceMark | PieceMark;

/** A token begins. */
export interface TokenMark {
  readonly type: "token";
  /** Absent if the text is that of several. */
  readonly token: Node | undefined;
  /** What is skipped after it. */
  readonly skipper: Node;
  /** The fixed texts that it may be. */
  readonly literals: ReadonlySet<string>;
  readonly slots: Slots;
}

/** A part begins that bears on indentation. For brackets, it is their content. */
export interface FrameMark {
  readonly type: "frame";
  readonly role: "language" | "block" | "flush block" | "brackets" | "lined brackets";
  /** Of a language: what tells it from others, and what it skips at its start. */
  readonly margin?: SlotKey | undefined;
  readonly skipper?: Node;
}

/** A part begins whose place the mending needs to know. */
export interface TraceMark {
  readonly type: "trace";
  /** An `operator` is one inside an expression, and an `omission` a dropped part that printed nothing. */
  readonly role: "part" | "operator" | "omission";
  readonly node: Node;
  readonly value: unknown;
  readonly slots: Slots;
  /** Of a choice: the `Put` of the branch that took the value. */
  taken?: unknown;
}

/** Stands for a stretch of draft, so that to use it again is not to copy it. */
export interface PieceMark {
  readonly type: "piece";
  readonly units: Uint32Array;
}
