// Embedded actions, tuned as Chevrotain's performance guide says: one parser instance, a lexer that
// tracks offsets only, a cached array of alternatives, and no MANY_SEP.
import { createToken, EMPTY_ALT, EmbeddedActionsParser, type IOrAlt, Lexer } from "chevrotain";

const Comma = createToken({ name: "Comma", pattern: "," });
const Break = createToken({ name: "Break", pattern: /\r\n?|\n/ });
const Quoted = createToken({ name: "Quoted", pattern: /"[^"]*(?:""[^"]*)*"/ });
// The lexer cannot dispatch on a complement set, so the class is spelt as ranges.
const Plain = createToken({ name: "Plain", pattern: /[\t !#-+\--\uffff][^,\r\n]*/ });

const vocabulary = [Comma, Break, Quoted, Plain];

function unquote(image: string): string {
  const text = image.slice(1, -1);
  return text.includes('"') ? text.replaceAll('""', '"') : text;
}

class CsvParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  private readonly cells: IOrAlt<string>[] = [
    { ALT: () => this.CONSUME(Plain).image },
    { ALT: () => unquote(this.CONSUME(Quoted).image) },
    { ALT: EMPTY_ALT("") },
  ];

  private readonly cell = this.RULE("cell", (): string => this.OR(this.cells));

  readonly file = this.RULE("file", (): string[][] => {
    const rows: string[][] = [];
    this.MANY(() => {
      const row = [this.SUBRULE(this.cell)];
      this.MANY2(() => {
        this.CONSUME(Comma);
        row.push(this.SUBRULE2(this.cell));
      });
      this.CONSUME(Break);
      rows.push(row);
    });
    return rows;
  });
}

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new CsvParser();

export function parse(text: string): string[][] {
  const { tokens, errors } = lexer.tokenize(/[\r\n]/.test(text.slice(-1)) ? text : `${text}\n`);
  if (errors.length > 0) throw new SyntaxError(errors[0].message);
  parser.input = tokens;
  const rows = parser.file();
  if (parser.errors.length > 0) throw parser.errors[0];
  return rows;
}
