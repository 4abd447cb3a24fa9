import type { Command } from "./language.ts";
import { commandOf, type Words } from "./switch.ts";

class SplitWords implements Words {
  private readonly words: string[];
  private index: number = 0;

  constructor(line: string) {
    this.words = line.includes('"') ? (line.match(/"[^"]*"|\S+/g) ?? []) : line.trim().split(/\s+/);
  }

  next(): string | undefined {
    const word: string | undefined = this.words[this.index++];
    return word?.[0] === '"' ? word.slice(1, -1) : word;
  }

  rest(): string {
    return this.words.slice(this.index).join(" ");
  }

  flag(name: string): boolean {
    return this.take(name, 1) !== undefined;
  }

  option(name: string): string | undefined {
    return this.take(name, 2)?.[1];
  }

  private take(name: string, count: number): string[] | undefined {
    const at = this.words.indexOf(`--${name}`);
    return at < 0 ? undefined : this.words.splice(at, count);
  }
}

export function parse(line: string): Command {
  const words = new SplitWords(line);
  return commandOf(words.next() ?? "", words);
}
