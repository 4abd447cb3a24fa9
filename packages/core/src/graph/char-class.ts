import { characterTest } from "../regex/source.ts";

/** A set of code points, known only by asking its test. */
export interface CharClass {
  readonly test: (char: string) => boolean;
  /** The answers so far for ASCII: `IN`, `OUT`, or 0 where the test has not been asked. */
  readonly ascii: Uint8Array;
  /** The same for every block of 128 code points that has been met; the first is `ascii`. */
  readonly pages: Uint8Array[];
  /** The RegExp that it was made from, if any. */
  readonly source: RegExp | undefined;
}

export const IN = 1;
export const OUT = 2;

export function charClass(test: RegExp | ((char: string) => boolean)): CharClass {
  const ascii = new Uint8Array(128);
  const pages = [ascii];
  if (typeof test === "function") return { test, source: undefined, ascii, pages };
  const whole = characterTest(test);
  return { test: (char: string): boolean => whole.test(char), source: test, ascii, pages };
}

/** The length of the character at `pos`, 1 or 2, if it is in the class; else 0. */
export function matchChar(chars: CharClass, text: string, pos: number): number {
  const code = text.codePointAt(pos) as number;
  chars.pages[code >> 7] ??= new Uint8Array(128);
  const page = chars.pages[code >> 7];
  page[code & 127] ||= chars.test(String.fromCodePoint(code)) ? IN : OUT;
  return page[code & 127] === OUT ? 0 : code > 0xffff ? 2 : 1;
}

/** Asks the test about all of ASCII. Where it throws, the answer stays 0, for a run to ask again. */
export function tabulate(chars: CharClass): Uint8Array {
  for (let code = 0; code < 128; code++) {
    try {
      if (!chars.ascii[code]) matchChar(chars, String.fromCharCode(code), 0);
    } catch {}
  }
  return chars.ascii;
}
