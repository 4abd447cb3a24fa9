// Embedded actions, tuned as Chevrotain's performance guide says: one parser instance, a lexer that
// tracks offsets only and has its optimisations enforced, a cached array of alternatives, no rule
// with parameters, no rule for a trivial part, and no MANY_SEP.
import { createToken, EmbeddedActionsParser, type IOrAlt, Lexer } from "chevrotain";
import { type JsonObject, numberPattern, setMember, stringPattern, unquote } from "./values.ts";

const Space = createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const Text = createToken({ name: "Text", pattern: new RegExp(stringPattern) });
const Numeral = createToken({ name: "Numeral", pattern: new RegExp(numberPattern) });
const Comma = createToken({ name: "Comma", pattern: "," });
const Colon = createToken({ name: "Colon", pattern: ":" });
const OpenBrace = createToken({ name: "OpenBrace", pattern: "{" });
const CloseBrace = createToken({ name: "CloseBrace", pattern: "}" });
const OpenBracket = createToken({ name: "OpenBracket", pattern: "[" });
const CloseBracket = createToken({ name: "CloseBracket", pattern: "]" });
const True = createToken({ name: "True", pattern: "true" });
const False = createToken({ name: "False", pattern: "false" });
const Null = createToken({ name: "Null", pattern: "null" });

const punctuation = [Comma, Colon, OpenBrace, CloseBrace, OpenBracket, CloseBracket];
const vocabulary = [Space, Text, Numeral, ...punctuation, True, False, Null];

class JsonParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  private readonly values: IOrAlt<unknown>[] = [
    { ALT: () => unquote(this.CONSUME(Text).image) },
    { ALT: () => Number(this.CONSUME(Numeral).image) },
    { ALT: () => this.SUBRULE(this.object) },
    { ALT: () => this.SUBRULE(this.array) },
    { ALT: () => this.CONSUME(True) && true },
    { ALT: () => this.CONSUME(False) && false },
    { ALT: () => this.CONSUME(Null) && null },
  ];

  readonly value = this.RULE("value", (): unknown => this.OR(this.values));

  private readonly object = this.RULE("object", (): JsonObject => {
    const object: JsonObject = {};
    this.CONSUME(OpenBrace);
    this.OPTION(() => {
      const firstKey = unquote(this.CONSUME(Text).image);
      this.CONSUME(Colon);
      setMember(object, firstKey, this.SUBRULE(this.value));
      this.MANY(() => {
        this.CONSUME(Comma);
        const key = unquote(this.CONSUME2(Text).image);
        this.CONSUME2(Colon);
        setMember(object, key, this.SUBRULE2(this.value));
      });
    });
    this.CONSUME(CloseBrace);
    return object;
  });

  private readonly array = this.RULE("array", (): unknown[] => {
    const array: unknown[] = [];
    this.CONSUME(OpenBracket);
    this.OPTION(() => {
      array.push(this.SUBRULE(this.value));
      this.MANY(() => {
        this.CONSUME(Comma);
        array.push(this.SUBRULE2(this.value));
      });
    });
    this.CONSUME(CloseBracket);
    return array;
  });
}

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new JsonParser();

export function parse(text: string): unknown {
  const { tokens, errors } = lexer.tokenize(text);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  parser.input = tokens;
  const value = parser.value();
  if (parser.errors.length > 0) throw parser.errors[0];
  return value;
}
