import type { Lookup } from "./runtime.ts";
import { standardLookup } from "./standard.ts";

const shared: Map<string, Characters> = /* @__PURE__ */ new Map();

/** The characters of a legacy encoding, which remembers those that it has looked up. */
export class Characters {
  /** By code, the characters met so far that are one UTF-16 unit; else 0. Nearly all are such. */
  private readonly units = new Uint16Array(0x1_0000);
  /** The others, but for the million of gb18030 that lie beyond the Basic Multilingual Plane. */
  private readonly others = new Map<number, string>();
  private readonly lookUp: Lookup;

  static of(encoding: string): Characters {
    const characters = shared.get(encoding) ?? new Characters(encoding);
    shared.set(encoding, characters);
    return characters;
  }

  private constructor(encoding: string) {
    this.lookUp = standardLookup(encoding);
  }

  /** Puts the character with `code` in `text` at `end`, and gives the new end; or -1 if there is none. */
  put(code: number, text: Uint16Array, end: number): number {
    const unit = code <= 0xffff ? this.units[code] : 0;
    if (unit) {
      text[end] = unit;
      return end + 1;
    }
    const character = this.others.get(code) ?? this.learn(code);
    if (character === undefined) return -1;
    for (let at = 0; at < character.length; at++) text[end + at] = character.charCodeAt(at);
    return end + character.length;
  }

  private learn(code: number): string | undefined {
    const character = this.lookUp(code);
    if (character === undefined) return undefined;
    if (code <= 0xffff && character.length === 1) this.units[code] = character.charCodeAt(0);
    else if (code < 0x9000_0000) this.others.set(code, character);
    return character;
  }
}
