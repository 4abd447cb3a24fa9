import { GrammarError, regex } from "@pairsec/core";
import {
  charClass,
  labelNode,
  lexicalNode,
  literalNode,
  lookNode,
  seqNode,
} from "@pairsec/core/build";
import { type CharClass, type LiteralNode, type Node, nodeOf } from "@pairsec/core/graph";
import { matchRegex, spelling, sticky } from "@pairsec/core/regex";
import { quote } from "@pairsec/core/text";

const IDENTIFIER = /[\p{ID_Start}_]\p{ID_Continue}*/u;

/** A regex of one class in a loop, after at most one other class. It captures the loop's. */
const ONE_LOOP =
  /^(?:\[(?:[^[\]\\]|\\[^q])*\]|\\[dsw]|\\p\{[^}]*\})?(\[(?:[^[\]\\]|\\[^q])*\]|\\[dsw]|\\p\{[^}]*\})[*+]$/i;

/** The words of a language: its names, and the literals that are keywords. */
export class Words {
  readonly name: Node;
  private readonly word: RegExp;
  private readonly ignoreCase: boolean;
  /** The characters that make any word longer, if that is all there is to it. */
  private readonly continuation: CharClass | undefined;

  constructor(word: RegExp = IDENTIFIER, reserved: readonly string[], ignoreCase: boolean) {
    this.word = sticky(word);
    this.ignoreCase = ignoreCase;
    if (matchRegex(this.word, "", 0) === 0)
      throw new GrammarError(
        `language: the word ${word} matches nothing; make it need a character`,
      );
    if (word.source.startsWith("^"))
      throw new GrammarError(
        `language: the word ${word} matches only at the start of the input; drop the ^`,
      );
    const loop = word.flags.includes("v") ? undefined : ONE_LOOP.exec(word.source)?.[1];
    this.continuation = loop === undefined ? loop : charClass(new RegExp(loop, word.flags));
    const isReserved = testFor(reserved, ignoreCase);
    const free = reserved.length ? regex(word).filter((text) => !isReserved(text)) : regex(word);
    const isListed = reserved.length > 0 && !/[^\0-\x7f]/.test(reserved.join(""));
    const list = isListed ? { words: [...reserved], ignoreCase } : undefined;
    const name = lexicalNode(nodeOf(free), { role: "name", label: "name", reserved: list });
    this.name = labelNode(name, "name");
  }

  /** `literal` as a token. If it spells words, it does not match the start of a longer one. */
  readonly tokenFor = (literal: LiteralNode): Node => {
    const { text, pattern } = literal;
    const words = text.split(" ");
    if (words.some((word) => matchRegex(this.word, word, 0) !== word.length)) return literal;
    const folds = this.ignoreCase || pattern?.ignoreCase;
    const keyword = literalNode(text, folds, this.continuation);
    if (this.continuation) return keyword;
    const { length } = words[words.length - 1];
    const longer = nodeOf(regex(this.word).filter((word) => word.length > length));
    const isWhole = lookNode(seqNode([literalNode(text.slice(0, -length), folds), longer]), true);
    return seqNode([lookNode(keyword, false), { ...isWhole, label: quote(text) }, keyword], 2);
  };
}

function testFor(words: readonly string[], ignoreCase: boolean): (text: string) => boolean {
  const exact = new Set(words);
  if (!ignoreCase) return (text: string): boolean => exact.has(text);
  // A regex folds case just as a keyword does.
  const any = new RegExp(`^(?:${words.map((word) => spelling(word).source).join("|")})$`, "iu");
  return (text: string): boolean => any.test(text);
}
