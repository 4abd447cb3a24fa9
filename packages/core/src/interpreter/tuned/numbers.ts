/** Every power of ten that a double holds exactly. */
const POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, n) =>
  Number(`1e${n}`),
);

/** A double holds any integer of this many digits; two doubles hold one of `MOST_DIGITS`. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 19;

/**
 * `Number(text.slice(start, end))`, without the slice for plain decimals. The quotient of two exact
 * doubles is correctly rounded, so digits over a power of ten give just what `Number` does.
 */
export function numberIn(text: string, start: number, end: number): number {
  const isNegative = start < end && text.charCodeAt(start) === 45;
  let head = 0;
  let tail = 0;
  let digits = 0;
  let point = -1;
  let pos = isNegative ? start + 1 : start;
  for (; pos < end; pos++) {
    const digit = text.charCodeAt(pos) - 48;
    if (digit >= 0 && digit <= 9) {
      if (digits++ < EXACT_DIGITS) head = head * 10 + digit;
      else tail = tail * 10 + digit;
    } else if (digit === -2 && point < 0) point = digits;
    else break;
  }
  if (pos === end && digits > 0 && digits <= MOST_DIGITS) {
    const scale = point < 0 ? 1 : POWERS[digits - point];
    let value = head;
    if (digits > EXACT_DIGITS)
      value = longQuotient(head, POWERS[digits - EXACT_DIGITS], tail, scale);
    else if (point >= 0) value = head / scale;
    if (value >= 0) return isNegative ? -value : value;
  }
  return Number(text.slice(start, end));
}

/** `(head * shift + tail) / scale`, correctly rounded; or -1 where that is too close to call. */
function longQuotient(head: number, shift: number, tail: number, scale: number): number {
  // The numerator is exactly `high + low`: both terms of `low` are small integers.
  const high = head * shift;
  const low = productError(head, shift, high) + tail;
  const quotient = high / scale;
  const back = quotient * scale;
  // The remainder of a rounded division is exact, so `rest` is off by two roundings at most.
  const rest = (high - back - productError(quotient, scale, back) + low) / scale;
  const above = quotient + rest * (1 + 1e-12);
  return above === quotient + rest * (1 - 1e-12) ? above : -1;
}

/** Splits a double into two halves whose products are exact: 2²⁷ + 1. */
const SPLITTER = 0x800_0001;

/** What rounding lost from `product`, which is `a * b`: Dekker's method. */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
