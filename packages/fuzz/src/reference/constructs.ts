// What each construct means, in terms of the others.
import { type MediumModel, SUCCEED } from "../grammars/media.ts";
import {
  digest,
  type Grammar,
  type Leaf,
  type Match,
  type Spec,
  slotValueOf,
  structKey,
} from "../grammars/spec.ts";
import { literalLeaf } from "../grammars/text-leaves.ts";
import { type Attempt, andThen, type Evaluator, type Of } from "./attempt.ts";
import { cycle } from "./cycles.ts";
import { asKeyword, block, bracketed, language, lineEnd, name, skipping } from "./languages.ts";
import { signs } from "./longest.ts";
import type { Piece } from "./operators.ts";
import { judge, label, look, operators, skip } from "./reporting.ts";
import { anyOrder, choice, dependent, loop, loopUntil, search, sequence } from "./structure.ts";

/** What the evaluation itself does, as it changes the input or its own state. */
export interface Reader extends Evaluator {
  readonly grammar: Grammar;
  readonly model: MediumModel;
  /** Set once a `recover` has been met. */
  recovers: boolean;
  leaf(leaf: Leaf, pos: number): Attempt;
  /** Notes that `match`, which began at `pos`, is one token. */
  read(match: Match, pos: number): Match;
  token(spec: Spec, pos: number): Attempt;
  reparse(spec: Of<"reparse">, pos: number): Attempt;
  window(spec: Spec, pos: number, length: number): Attempt;
  pointer(spec: Spec, pos: number, offset: number): Attempt;
  readonly windowStart: number;
}

export function construct(on: Reader, spec: Spec, pos: number): Attempt {
  const { input, model } = on;
  const count = on.events.length;
  if (spec.kind === "leaf") {
    const { keywords } = on.setting;
    const match = on.leaf(keywords === undefined ? spec : asKeyword(on, spec, keywords), pos);
    if (spec.code !== "spaces") return match;
    on.events.length = count;
    return skipping(on, match);
  }
  const [first] = spec.of;
  const convert = (to: (value: never, end: number) => unknown): Attempt =>
    andThen(on.match(first, pos), ({ value, end }) => ({
      end,
      value: to(value as never, end),
    }));
  switch (spec.kind) {
    case "seq":
      return sequence(on, spec.of, pos, (values) => values);
    case "between":
      return sequence(on, spec.of, pos, (values) => values[1]);
    case "struct":
      return sequence(on, spec.of, pos, (values) =>
        Object.fromEntries(
          values.flatMap((value, index) => (index === 1 ? [] : [[structKey(index), value]])),
        ),
      );
    case "alt":
      return choice(on, spec.of, pos);
    case "optional":
    case "orEmpty": {
      const value = spec.kind === "optional" ? null : [];
      return choice(on, [first, { ...SUCCEED, match: () => ({ end: pos, value }) }], pos);
    }
    case "cut": {
      const match = on.match(first, pos);
      return typeof match === "string" ? "fatal" : match;
    }
    case "peek":
    case "not":
      return look(on, spec, pos);
    case "recognize":
      return on.within({}, () => convert((_, end) => model.slice(input, pos, end)));
    case "spanned":
      return convert((value, end) => ({
        value,
        ...(on.setting.mode ? on.extentOf(count, pos) : model.span(input, pos, end)),
      }));
    case "piece":
      return convert((value): Piece => {
        const { level, hasExtent } = spec;
        return {
          value: hasExtent ? { value, level, ...on.extentOf(count, pos) } : value,
          level,
          start: pos,
        };
      });
    case "box":
      return convert((box) => ({ box }));
    case "number":
      return convert(Number);
    case "entries":
      return convert(Object.fromEntries);
    case "as":
      return sequence(on, [first, SUCCEED], pos, () => "as");
    case "lexeme":
      return andThen(on.match(first, pos), ({ value, end }) =>
        andThen(skip(on, spec.of[1], end), (skipped) => ({ ...skipped, value })),
      );
    case "recover":
      on.recovers = true;
      return on.match(first, pos);
    case "compile":
      return on.match(first, pos);
    case "many":
    case "sepBy":
      return loop(on, spec, pos);
    case "pair":
    case "chain":
    case "headed":
      return dependent(on, spec, pos);
    case "filter":
      return judge(on, first, pos, (match) =>
        digest(match.value) % 3 === spec.tag % 3 ? { message: `no ${spec.tag}` } : match,
      );
    case "operators":
      return operators(on, spec, pos);
    case "signs":
      return signs(on, spec, pos);
    case "reparse":
      return on.within({}, () => on.reparse(spec, pos));
    case "label":
      return label(on, first, `label ${spec.tag}`, pos);
    case "rule":
      return on.inRule(`r${spec.index}`, spec.index, pos, () =>
        on.match(on.grammar.rules[spec.index].body, pos),
      );
    case "lengthPrefixed":
      return andThen(on.match(first, pos), (length) =>
        on.window(spec.of[1], length.end, length.value as number),
      );
    case "within":
      return continuing(on, spec.isLate, () => on.window(first, pos, spec.size));
    case "at":
      return on.pointer(first, pos, spec.offset);
    case "pointed":
      return andThen(on.match(first, pos), ({ end, value }) =>
        continuing(on, true, () => on.pointer(spec.of[1], end, value as number)),
      );
    case "align": {
      let end = pos;
      while ((end - on.windowStart) % spec.multiple) end++;
      return end > on.end ? on.miss(pos, "align") : on.read({ end, value: undefined }, pos);
    }
    case "takeUntil": {
      const end = on.within({}, () => {
        const at = search(on, first, pos);
        return at === undefined ? "fail" : { end: at, value: model.slice(input, pos, at) };
      });
      return andThen(end, (match) => on.read(match, pos));
    }
    case "manyUntil":
      return loopUntil(on, spec, pos);
    case "anyOrder":
      return anyOrder(on, spec, pos);
    case "bind":
      return andThen(on.match(first, pos), ({ value, end }) => {
        const held = slotValueOf(value);
        return andThen(binding(on, spec.slot, held, spec.of[1], end), (body) => ({
          ...body,
          value: [held, body.value],
        }));
      });
    case "with":
      return binding(on, spec.slot, "a", first, pos);
    case "slotValue":
      return on.read({ end: pos, value: on.setting.slots[spec.slot] }, pos);
    case "slotMatch":
      return construct(on, literalLeaf(on.setting.slots[spec.slot], false, false), pos);
    case "cycle":
      return cycle(on, spec, pos);
    case "node":
      return andThen(on.match({ kind: "struct", of: spec.of }, pos), ({ value, end }) => ({
        end,
        value: { kind: "N", ...(value as object), ...on.extentOf(count, pos) },
      }));
    case "brackets":
      return bracketed(on, spec, pos, (part, at) => on.token(part, at));
    case "verbatim":
      return on.within({}, () => on.match(first, pos));
    case "language":
      return language(on, spec, pos);
    case "name": {
      const word = name(on, spec, pos);
      return word ? on.read(word, pos) : "fail";
    }
    case "lineEnd":
      return lineEnd(on, pos);
    case "block":
      return block(on, spec, pos);
    case "counted":
      return andThen(on.match(first, pos), ({ value, end }) =>
        sequence(on, new Array<Spec>(value as number).fill(spec.of[1]), end, (values) => values),
      );
  }
}

function binding(on: Evaluator, slot: number, value: string, body: Spec, pos: number): Attempt {
  const slots = Object.assign([...on.setting.slots], { [slot]: value });
  return on.within({ slots }, () => on.match(body, pos));
}

function continuing(on: Reader, isContinuation: boolean, attempt: () => Attempt): Attempt {
  on.continuations += Number(isContinuation);
  const match = attempt();
  on.continuations -= Number(isContinuation);
  return match;
}
