// A language, read with no rewriting: each token looks at the setting, and skips what follows it.
import { BLOCK_COMMENT, DIALECTS, LINE_COMMENT } from "../grammars/dialects.ts";
import type { Leaf, Match, Spec } from "../grammars/spec.ts";
import { type Attempt, andThen, type Evaluator, type Of, type Setting } from "./attempt.ts";
import { brackets } from "./structure.ts";

type Mode = NonNullable<Setting["mode"]>;

function lengthAt({ input }: Evaluator, pattern: RegExp, pos: number): number {
  return (
    new RegExp(`^(?:${pattern.source})`, pattern.flags).exec(input.slice(pos))?.[0].length ?? 0
  );
}

/** `match`, with the space and comments after it. */
export function skipping(
  on: Evaluator,
  match: Attempt,
  mode: Mode | undefined = on.setting.mode,
): Attempt {
  if (!mode || typeof match === "string") return match;
  const [open, close] = BLOCK_COMMENT;
  for (let { end } = match; ; ) {
    end += lengthAt(on, mode.isLined ? /[^\S\r\n]*/ : /\s*/, end);
    if (on.input.startsWith(open, end)) {
      const closer = on.input.indexOf(close, end + open.length);
      if (closer < 0) return "fatal";
      end = closer + close.length;
    } else if (on.input.startsWith(LINE_COMMENT, end)) end += lengthAt(on, /[^\r\n]*/, end);
    else return { ...match, end };
  }
}

/** Whether a language reads all of `spec` as one token. */
export function isToken(spec: Spec): boolean {
  if (spec.kind === "leaf") return spec.name !== undefined && spec.code !== "eof";
  if (["recognize", "verbatim", "takeUntil", "reparse", "name", "slotMatch"].includes(spec.kind))
    return true;
  return (
    ["alt", "label", "filter", "box", "number", "entries", "as"].includes(spec.kind) &&
    spec.of.every(isToken)
  );
}

/** A literal that spells a word matches only all of a word. */
export function asKeyword(on: Evaluator, leaf: Leaf, dialect: number): Leaf {
  const { word, ignoreCase } = DIALECTS[dialect];
  const { text = "", asKeyword } = leaf.literal ?? {};
  const words = text.split(" ");
  const isWord = (one: string): boolean =>
    one !== "" && lengthAt({ ...on, input: one }, word, 0) === one.length;
  if (!asKeyword || !words.every(isWord)) return leaf;
  const { length } = words[words.length - 1];
  const { match } = asKeyword(ignoreCase);
  return {
    ...leaf,
    match: (input, pos, end) =>
      lengthAt(on, word, pos + text.length - length) > length ? pos : match(input, pos, end),
  };
}

export function name(on: Evaluator, { dialect }: Of<"name">, pos: number): Match | undefined {
  const { word, reserved, ignoreCase } = DIALECTS[dialect];
  const value = on.input.slice(pos, pos + lengthAt(on, word, pos));
  const isFree = value && !reserved.includes(ignoreCase ? value.toLowerCase() : value);
  return isFree ? { end: pos + value.length, value } : undefined;
}

function indentOf({ events }: Evaluator): string | undefined {
  return events.at(-1)?.indent;
}

/** Makes an attempt that, on a line with the wrong indentation, may match only nothing. */
export function aligned(on: Evaluator, pos: number, attempt: () => Attempt): Attempt {
  const { mode, margins } = on.setting;
  const indent = indentOf(on);
  const match = attempt();
  if (!mode?.isLined || indent === undefined || (margins[mode.dialect] ?? indent) === indent)
    return match;
  return typeof match === "object" && match.end === pos ? match : "fail";
}

function withMargin(on: Evaluator, dialect: number, margin: string | undefined): Partial<Setting> {
  const { margins, areFree = [] } = on.setting;
  return {
    margins: Object.assign([...margins], { [dialect]: margin }),
    areFree: Object.assign([...areFree], { [dialect]: true }),
  };
}

/** Passes the blanks at `pos`, and the space and comments after them. */
function indentation(on: Evaluator, pos: number, mode: Mode, looksBack: boolean): Attempt {
  const end = pos + lengthAt(on, /[ \t]*/, pos);
  const indent = /(?:^|[\r\n])([ \t]*)$/.exec(on.input.slice(0, end))?.[1];
  if (looksBack && indent !== undefined) on.events.push({ start: pos, end, indent });
  return skipping(on, { end, value: undefined }, { ...mode, isLined: true });
}

function breaks(on: Evaluator, pos: number, mode: Mode): Attempt {
  const length = lengthAt(on, /\r\n?|\n/, pos);
  if (!length) return { end: pos, value: undefined };
  return andThen(indentation(on, pos + length, mode, true), ({ end }) => breaks(on, end, mode));
}

function start(on: Evaluator, pos: number, mode: Mode): Attempt {
  if (!mode.lines) return skipping(on, { end: pos, value: undefined }, mode);
  const looksBack = on.setting.margins[mode.dialect] === undefined;
  return andThen(indentation(on, pos, mode, looksBack), ({ end }) => breaks(on, end, mode));
}

export function language(
  on: Evaluator,
  { dialect, lines, of }: Of<"language">,
  pos: number,
): Attempt {
  const mode = { dialect, lines, isLined: lines };
  const outer = on.setting.mode;
  const isSame = outer?.dialect === dialect;
  const change = isSame && !outer.isLined ? withMargin(on, dialect, undefined) : {};
  const read = (): Attempt =>
    on.within({ ...change, mode, inLanguage: true }, () =>
      andThen(start(on, pos, mode), ({ end }) => on.match(of[0], end)),
    );
  return skipping(on, isSame ? read() : aligned(on, pos, read));
}

export function lineEnd(on: Evaluator, pos: number): Attempt {
  const { mode } = on.setting;
  if (!mode) throw { is: "mistake" };
  return andThen(breaks(on, pos, mode), (match) =>
    match.end > pos || pos === on.end ? match : "fail",
  );
}

export function block(on: Evaluator, spec: Of<"block">, pos: number): Attempt {
  const { mode } = on.setting;
  if (!mode) throw { is: "mistake" };
  if (!mode.isLined) {
    const afresh = { ...withMargin(on, mode.dialect, undefined), mode: { ...mode, isLined: true } };
    return skipping(
      on,
      on.within(afresh, () => andThen(start(on, pos, mode), ({ end }) => block(on, spec, end))),
    );
  }
  const toLine = (at: number): Attempt =>
    indentOf(on) === undefined ? lineEnd(on, at) : { end: at, value: 0 };
  return andThen(toLine(pos), (first) => {
    const [own, outer] = [indentOf(on), on.setting.margins[mode.dialect]];
    const isDeeper = outer === undefined || (own !== outer && own?.startsWith(outer));
    if (own === undefined || !(spec.indent ? isDeeper : own === (outer ?? ""))) return "fail";
    const values: unknown[] = [];
    let { end } = first;
    while (indentOf(on) === own) {
      const count = on.events.length;
      const item = on.within(withMargin(on, mode.dialect, own), () =>
        andThen(on.match(spec.of[0], end), ({ value, end }) =>
          andThen(toLine(end), (line) => ({ ...line, value })),
        ),
      );
      if (typeof item === "string" && item !== "fail") return item;
      if (item === "fail" || item.end === end) {
        on.events.length = count;
        break;
      }
      values.push(item.value);
      end = item.end;
    }
    const next = end < on.end ? indentOf(on) : undefined;
    const before = on.input.slice(Math.max(on.start - (next?.length ?? 0) - 1, 0), first.end);
    const isUsed =
      next === own ||
      !next ||
      on.setting.areFree?.[mode.dialect] ||
      new RegExp(`(?:[\r\n]${on.start > next.length ? "" : "|^"})${next}S`).test(before);
    const fits =
      next === undefined || (own.startsWith(next) && (outer?.startsWith(next) ?? isUsed));
    return values.length && fits ? { end, value: values } : "fail";
  });
}

/** In a language with lines, what follows the opener is skipped as it is inside. */
export function bracketed(
  on: Evaluator,
  spec: Of<"brackets">,
  pos: number,
  token: (spec: Spec, pos: number) => Attempt,
): Attempt {
  const [open, content, close] = spec.of;
  const { mode } = on.setting;
  if (!mode?.lines || (!mode.isLined && !spec.lines))
    return brackets(
      on,
      spec.of.map((part) => (at) => on.match(part, at)),
      pos,
    );
  const inside = { ...mode, isLined: spec.lines };
  const strict = { mode: { ...mode, isLined: true } };
  const afresh = withMargin(on, mode.dialect, undefined);
  const opener = (at: number): Attempt =>
    isToken(open)
      ? aligned(on, at, () => token(open, at))
      : on.within(strict, () => on.match(open, at));
  const closer = (at: number): Attempt =>
    isToken(close)
      ? token(close, at)
      : on.within({ ...afresh, ...strict }, () => on.match(close, at));
  return brackets(
    on,
    [
      (at) => skipping(on, opener(at), inside),
      (at) => on.within({ ...(spec.lines && afresh), mode: inside }, () => on.match(content, at)),
      (at) => skipping(on, closer(at)),
    ],
    pos,
  );
}
