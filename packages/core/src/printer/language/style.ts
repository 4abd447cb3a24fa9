// Where readers expect a space. The grammar's hints tell what a symbol does; its characters tell the rest.

import { Hint } from "../marks.ts";
import type { Word } from "./words.ts";

const WORD_END = /[\p{L}\p{M}\p{N}_]$/u;
const WORD_START = /^[\p{L}\p{M}\p{N}_]/u;
const SYMBOL = /^[^\p{L}\p{M}\p{N}\s_"`]{1,3}$/u;

const setOf = (symbols: string): ReadonlySet<string> => new Set(symbols.split(" "));
/** What has no space before it; no space after it; and none on either side. */
const HUGS_LEFT: ReadonlySet<string> = /* @__PURE__ */ setOf(", ; ) ]");
const HUGS_RIGHT: ReadonlySet<string> = /* @__PURE__ */ setOf("( [ #[ $(");
const JOINS: ReadonlySet<string> = /* @__PURE__ */ setOf(". ?. ::");
/** What hugs the next token if it leads a sequence: anywhere, or only where it cannot be an infix sign. */
const SIGILS: ReadonlySet<string> = /* @__PURE__ */ setOf("$ @ \\ ... ! ~ # ' ++ -- :: .");
const UNARY: ReadonlySet<string> = /* @__PURE__ */ setOf("- + * ** & && % ^ ? ..");
/** What hugs a value if it ends a sequence. */
const SUFFIXES: ReadonlySet<string> = /* @__PURE__ */ setOf("! ? ++ -- ... * + % '");

/** One token, as its neighbours see it. */
interface Side {
  /** Its text, if it is a symbol. */
  readonly symbol: string;
  readonly isKeyword: boolean;
}

function sideOf({ text, opens, closes }: Word): Side {
  const isWhole = opens !== undefined && opens === closes;
  const symbol = isWhole && SYMBOL.test(text) && !/^'.*'$/.test(text) ? text : "";
  return { symbol, isKeyword: isWhole && !symbol && opens.literals.has(text) };
}

/** The state inside one pair of brackets. */
interface Level {
  /** Whether they index a value, where a colon makes a slice. */
  readonly isIndex: boolean;
  /** How many `?` of conditional expressions wait for their colon. */
  questions: number;
}

/** Decides each place between two words in turn. */
export class Style {
  private readonly levels: Level[] = [{ isIndex: false, questions: 0 }];
  private previous: Word | undefined;
  private left: Side = { symbol: "", isKeyword: false };
  /** Whether the word on the left came after a value, and whether it had a space before it. */
  private followsValue = false;
  private wasSpaced = false;

  /** Whether readers expect a space before `word`, which is the next. */
  isSpaced(word: Word): boolean {
    const right = sideOf(word);
    const isAfterValue = this.endsValue(word.hints) && !word.breaks;
    const isSpaced =
      this.previous !== undefined && this.decide(this.previous, word, right, isAfterValue);
    this.follow(right.symbol, isSpaced, isAfterValue);
    this.previous = word;
    this.left = right;
    this.followsValue = isAfterValue;
    this.wasSpaced = isSpaced;
    return isSpaced;
  }

  /** Whether the word on the left is the last of a value, rather than a keyword or a sign. */
  private endsValue(hints: number): boolean {
    const { previous, left } = this;
    if (!previous || hints & Hint.value) return !!previous;
    if (!left.symbol) return !left.isKeyword;
    const isSuffix = !this.wasSpaced && previous.hints & (Hint.closing | Hint.postfix | Hint.tail);
    return /[)\]}]$/.test(left.symbol) || (!!isSuffix && !/^[,;:.]$/.test(left.symbol));
  }

  private decide(before: Word, word: Word, right: Side, isAfterValue: boolean): boolean {
    const { hints } = word;
    if (/\s$/.test(before.text) || /^\s/.test(word.text)) return false;
    if (hints & Hint.space) return true;
    if (!before.closes || !word.opens)
      return WORD_END.test(before.text) && WORD_START.test(word.text);

    const [a, b] = [this.left.symbol, right.symbol];
    if (HUGS_LEFT.has(b) || HUGS_RIGHT.has(a) || a + b === "{}") return false;
    if ((hints & Hint.opened && /^[<|]$/.test(a)) || (hints & Hint.closing && /^[>|]$/.test(b)))
      return false;
    if (hints & Hint.infix) return ![a, b].some((symbol) => symbol === "." || symbol === "?.");
    if (a && this.hugsRight(before, hints, right)) return false;
    if (hints & Hint.apart || a === "," || a === ";") return true;
    if (JOINS.has(a)) return right.isKeyword && !this.followsValue;
    if (JOINS.has(b)) return !isAfterValue;
    if (b === ":") return this.level.questions > 0;
    if (b && hints & Hint.postfix) return false;
    const isAttached =
      (hints & Hint.member && b === "->") ||
      (hints & Hint.tail && SUFFIXES.has(b)) ||
      (hints & Hint.opening && b === "<") ||
      (!(hints & Hint.operand) && (b === "(" || b === "["));
    return !(isAttached && isAfterValue);
  }

  /** Whether the symbol on the left belongs to what follows it. */
  private hugsRight(before: Word, hints: number, right: Side): boolean {
    const { symbol } = this.left;
    if (hints & Hint.prefix) return true;
    if (before.hints & Hint.member && (symbol === ":" || symbol === "->")) return true;
    if (symbol === ":")
      return this.wasSpaced ? !this.followsValue && !!(hints & Hint.lead) : this.level.isIndex;
    if (!(hints & Hint.lead)) return !this.followsValue && /^[$@\\]$/.test(symbol);
    const isBullet = (symbol === "-" || symbol === "#") && before.hints & Hint.lineBreak;
    if (isBullet || (right.isKeyword && (symbol === "..." || symbol === "*"))) return false;
    return SIGILS.has(symbol) || (UNARY.has(symbol) && !this.followsValue);
  }

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  private follow(symbol: string, isSpaced: boolean, isAfterValue: boolean): void {
    const { levels, level } = this;
    if (/[([{]$/.test(symbol))
      levels.push({ isIndex: symbol === "[" && isAfterValue && !isSpaced, questions: 0 });
    else if (/^[)\]}]/.test(symbol) && levels.length > 1) levels.pop();
    else if (symbol === "?" && isSpaced && isAfterValue) level.questions++;
    else if (symbol === ":" && level.questions) level.questions--;
    else if (symbol === ";") level.questions = 0;
  }
}
