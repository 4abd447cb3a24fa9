// The law: equal strings name one property. The engine must hash a new string and look it up before it can
// store under it, but remembers the outcome in a string that it has seen. So keys that come again are reused.

/** So few keys do not pay for a table. */
const FEW = 128;
const LONGEST_KEY = 32;
const SLOTS = 512;

const NONE: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The slot for a key. One that begins with a digit or a mark is mostly an id or a path, and gets none. */
function slotOf(text: string, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > LONGEST_KEY) return -1;
  const first = text.charCodeAt(start);
  if (first <= 57) return -1;
  const middle = text.charCodeAt(start + (length >> 1));
  return (length * 37 + first * 131 + middle * 7 + text.charCodeAt(end - 1) * 17) % SLOTS;
}

/** The keys that one place in a grammar has read lately, in one parse. */
export class Keys {
  private count = 0;
  private keys: string[] = [];
  /** For each slot: the length of its key, and then its units, which are ASCII. */
  private units = NONE;
  /** For each slot, that of the key which came next. Records of one shape give their keys in one order. */
  private next: number[] = [];
  private last = 0;
  /** The slot of the key that `skip` has just passed, if it has. */
  private guess = -1;

  /** Where the likely key ends, if it stands at `start`; else `start`. */
  skip(text: string, start: number): number {
    this.guess = -1;
    if (this.count <= FEW) return start;
    const slot = this.next[this.last];
    if (!this.isAt(slot, text, start)) return start;
    this.guess = slot;
    return start + this.units[slot * (LONGEST_KEY + 1)];
  }

  /** The text from `start`, where `skip` was just asked about, to `end`. */
  take(text: string, start: number, end: number): string {
    const { guess } = this;
    if (guess < 0 || this.units[guess * (LONGEST_KEY + 1)] !== end - start)
      return this.find(text, start, end);
    this.last = guess;
    return this.keys[guess];
  }

  /** The text from `start` to `end`, as a string that has been used before if there is one. */
  find(text: string, start: number, end: number): string {
    if (this.count <= FEW) {
      if (++this.count > FEW) this.open();
      return text.slice(start, end);
    }
    const home = slotOf(text, start, end);
    if (home < 0) return text.slice(start, end);
    // A key may also be in the slot beside its own, so that two of one slot need not take turns.
    let slot = home;
    if (!this.holds(slot, text, start, end)) {
      slot = home ^ 1;
      if (!this.holds(slot, text, start, end)) {
        if (this.keys[home] === "" || this.keys[slot] !== "") slot = home;
        return this.learn(this.follow(slot), text, start, end);
      }
    }
    return this.keys[this.follow(slot)];
  }

  private follow(slot: number): number {
    this.next[this.last] = slot;
    this.last = slot;
    return slot;
  }

  private holds(slot: number, text: string, start: number, end: number): boolean {
    return this.units[slot * (LONGEST_KEY + 1)] === end - start && this.isAt(slot, text, start);
  }

  private open(): void {
    this.keys = new Array<string>(SLOTS).fill("");
    this.next = new Array<number>(SLOTS).fill(0);
    this.units = new Uint8Array(SLOTS * (LONGEST_KEY + 1));
  }

  private isAt(slot: number, text: string, start: number): boolean {
    const { units } = this;
    const base = slot * (LONGEST_KEY + 1) + 1;
    const length = units[base - 1];
    if (start + length > text.length) return false;
    for (let at = 0; at < length; at++)
      if (text.charCodeAt(start + at) !== units[base + at]) return false;
    return true;
  }

  private learn(slot: number, text: string, start: number, end: number): string {
    const key = text.slice(start, end);
    const base = slot * (LONGEST_KEY + 1) + 1;
    let all = 0;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      this.units[base + at - start] = unit;
      all |= unit;
    }
    this.keys[slot] = all < 128 ? key : "";
    this.units[base - 1] = this.keys[slot].length;
    return key;
  }
}
