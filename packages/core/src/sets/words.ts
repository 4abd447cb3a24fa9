// A set of words, as a trie in one array, so that a word of the input can be looked up where it stands.

/** Words of ASCII. */
export interface WordList {
  readonly words: readonly string[];
  readonly ignoreCase: boolean;
}

/** A state has a place for each ASCII character, and then one that tells whether a word ends there. */
const ENDS = 128;
const WIDTH = 129;

export type WordTest = (text: string, start: number, end: number) => boolean;

/** Makes the test of whether the text from `start` to `end` is one of the words. */
export function wordTest({ words, ignoreCase }: WordList): WordTest {
  const table = new Int32Array((words.join("").length + 1) * WIDTH);
  let last = 0;
  for (const word of words) {
    let state = 0;
    for (const char of word) {
      const [own, other] = ignoreCase ? [char.toLowerCase(), char.toUpperCase()] : [char, char];
      const next = table[state + own.charCodeAt(0)] || ++last * WIDTH;
      table[state + own.charCodeAt(0)] = table[state + other.charCodeAt(0)] = next;
      state = next;
    }
    table[state + ENDS] = 1;
  }
  return (text: string, start: number, end: number): boolean => {
    let state = 0;
    for (let at = start; at < end; at++) {
      let unit = text.charCodeAt(at);
      if (unit >= ENDS) {
        // The long s and the Kelvin sign are all that folds into ASCII.
        if (!ignoreCase || (unit !== 0x17f && unit !== 0x212a)) return false;
        unit = unit === 0x17f ? 115 : 107;
      }
      state = table[state + unit];
      if (state === 0) return false;
    }
    return table[state + ENDS] === 1;
  };
}
