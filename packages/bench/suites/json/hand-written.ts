// Recursive descent over character codes: strings are sliced, and short integers are summed during
// the scan. It checks all of RFC 8259.
import { escapes, type JsonObject, setMember } from "./values.ts";

const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const UPPER_E = 0x45;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const LOWER_E = 0x65;
const LOWER_F = 0x66;
const LOWER_N = 0x6e;
const LOWER_T = 0x74;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** Any integer of this many digits is exact in a double. */
const EXACT_DIGITS = 15;

class Reader {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  fail(position: number): never {
    throw new SyntaxError(`Invalid JSON at offset ${position}`);
  }

  /** Skips white space, and returns the code that follows it. */
  peek(): number {
    const { text } = this;
    let index = this.position;
    let code = text.charCodeAt(index);
    while (code === SPACE || code === LINE_FEED || code === CARRIAGE_RETURN || code === TAB) {
      code = text.charCodeAt(++index);
    }
    this.position = index;
    return code;
  }

  value(): unknown {
    switch (this.peek()) {
      case QUOTE:
        return this.string();
      case OPEN_BRACE:
        return this.object();
      case OPEN_BRACKET:
        return this.array();
      case LOWER_T:
        return this.word("true", true);
      case LOWER_F:
        return this.word("false", false);
      case LOWER_N:
        return this.word("null", null);
      default:
        return this.number();
    }
  }

  word(spelling: string, value: unknown): unknown {
    if (!this.text.startsWith(spelling, this.position)) this.fail(this.position);
    this.position += spelling.length;
    return value;
  }

  /** Consumes the next character if it is `code`. */
  accept(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  object(): JsonObject {
    const object: JsonObject = {};
    this.position++;
    if (this.accept(CLOSE_BRACE)) return object;
    do {
      if (this.peek() !== QUOTE) this.fail(this.position);
      const key = this.string();
      if (!this.accept(COLON)) this.fail(this.position);
      setMember(object, key, this.value());
    } while (this.accept(COMMA));
    if (!this.accept(CLOSE_BRACE)) this.fail(this.position);
    return object;
  }

  array(): unknown[] {
    const array: unknown[] = [];
    this.position++;
    if (this.accept(CLOSE_BRACKET)) return array;
    do array.push(this.value());
    while (this.accept(COMMA));
    if (!this.accept(CLOSE_BRACKET)) this.fail(this.position);
    return array;
  }

  string(): string {
    const { text } = this;
    let decoded = "";
    let start = this.position + 1;
    let index = start;
    for (;;) {
      const code = text.charCodeAt(index);
      if (code === QUOTE) break;
      if (code === BACKSLASH) {
        decoded += text.slice(start, index) + this.escape(index);
        start = index = this.position;
      } else if (code >= SPACE) {
        index++;
      } else {
        this.fail(index);
      }
    }
    this.position = index + 1;
    return decoded + text.slice(start, index);
  }

  escape(backslash: number): string {
    const letter = this.text[backslash + 1];
    if (letter !== "u") {
      this.position = backslash + 2;
      return escapes[letter] ?? this.fail(backslash);
    }
    this.position = backslash + 6;
    const hex = this.text.slice(backslash + 2, this.position);
    if (!/^[0-9a-fA-F]{4}$/.test(hex)) this.fail(backslash);
    return String.fromCharCode(Number.parseInt(hex, 16));
  }

  number(): number {
    const { text, position: start } = this;
    const isNegative = text.charCodeAt(start) === MINUS;
    const firstDigit = isNegative ? start + 1 : start;
    let index = firstDigit;
    let code = text.charCodeAt(index);
    let whole = 0;
    if (code === ZERO) {
      code = text.charCodeAt(++index);
    } else {
      while (code >= ZERO && code <= NINE) {
        whole = whole * 10 + (code - ZERO);
        code = text.charCodeAt(++index);
      }
      if (index === firstDigit) this.fail(index);
    }
    const wholeEnd = index;
    if (code === DOT) {
      index = this.digitsEnd(index + 1);
      code = text.charCodeAt(index);
    }
    if (code === LOWER_E || code === UPPER_E) {
      code = text.charCodeAt(++index);
      index = this.digitsEnd(code === PLUS || code === MINUS ? index + 1 : index);
    }
    this.position = index;
    if (index === wholeEnd && index - firstDigit <= EXACT_DIGITS)
      return isNegative ? -whole : whole;
    return Number(text.slice(start, index));
  }

  /** Where the one or more digits from `start` end. */
  digitsEnd(start: number): number {
    const { text } = this;
    let index = start;
    let code = text.charCodeAt(index);
    while (code >= ZERO && code <= NINE) code = text.charCodeAt(++index);
    if (index === start) this.fail(index);
    return index;
  }
}

export function parse(text: string): unknown {
  const reader = new Reader(text);
  const value = reader.value();
  // `peek` would read past the end, which makes V8 give up its fastest `charCodeAt` there for good.
  if (/[^ \t\n\r]/.test(text.slice(reader.position))) reader.fail(reader.position);
  return value;
}
