import type { FieldFormat } from "@pairsec/core/graph";
import {
  choice,
  DOUBT,
  END,
  type Expression,
  loop,
  sequence,
  symbol,
  UNKNOWN,
} from "./expression.ts";
import { rangeSet, singleSet } from "./symbols.ts";

const byteIn = (from: number, to: number): Expression => symbol(rangeSet(from, to));

const ANY: Expression = /* @__PURE__ */ byteIn(0, 256);
const LOW: Expression = /* @__PURE__ */ byteIn(0, 128);
const HIGH: Expression = /* @__PURE__ */ byteIn(128, 256);
const LOW_BUT_ZERO: Expression = /* @__PURE__ */ byteIn(1, 128);

export function exactly(symbols: Iterable<number>): Expression {
  return sequence(Array.from(symbols, (code) => symbol(singleSet(code))));
}

export function anyBytes(count: number): Expression {
  return loop(ANY, count, count);
}

export function lowerField(format: FieldFormat): Expression {
  // Whether bytes beyond ASCII are valid UTF-8 is left in doubt.
  const textOf = (ascii: Expression): Expression =>
    loop(choice([ascii, sequence([HIGH, DOUBT])]), 0, Infinity);
  switch (format.type) {
    case "uint":
    case "int":
    case "float":
      return anyBytes(format.size);
    case "magic":
      return exactly(format.bytes);
    case "leb128": {
      const anyLength = sequence([loop(HIGH, 0, Math.ceil(format.bits / 7) - 1), LOW, DOUBT]);
      return format.bits < 7 ? anyLength : choice([LOW, anyLength]);
    }
    case "align":
      return UNKNOWN;
    case "bytes":
      return loop(ANY, 0, Infinity);
    case "utf8":
      return sequence([textOf(LOW), END]);
    case "cstring":
      return sequence([textOf(LOW_BUT_ZERO), exactly([0])]);
  }
}
