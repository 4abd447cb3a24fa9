// Embedded actions, tuned as Chevrotain's performance guide says: one parser instance, a lexer that
// tracks offsets only and has its optimisations enforced, cached arrays of alternatives, and one
// token type for each level of operators, so that no level needs an OR.
import { createToken, EmbeddedActionsParser, type IOrAlt, Lexer } from "chevrotain";
import { binary, namePattern, numberPattern, type Tree, unary } from "./tree.ts";

const Space = createToken({ name: "Space", pattern: /[ \t\n\r]+/, group: Lexer.SKIPPED });
const Numeral = createToken({ name: "Numeral", pattern: numberPattern });
const Name = createToken({ name: "Name", pattern: namePattern });
const Additive = createToken({ name: "Additive", pattern: Lexer.NA });
const Plus = createToken({ name: "Plus", pattern: "+", categories: Additive });
const Minus = createToken({ name: "Minus", pattern: "-", categories: Additive });
const Multiplicative = createToken({ name: "Multiplicative", pattern: /[*/]/ });
const Comparison = createToken({ name: "Comparison", pattern: /<=?|==/ });
const Caret = createToken({ name: "Caret", pattern: "^" });
const Open = createToken({ name: "Open", pattern: "(" });
const Close = createToken({ name: "Close", pattern: ")" });
const Semicolon = createToken({ name: "Semicolon", pattern: ";" });

const operators = [Additive, Plus, Minus, Multiplicative, Comparison, Caret];
const vocabulary = [Space, Numeral, Name, ...operators, Open, Close, Semicolon];

class FormulaParser extends EmbeddedActionsParser {
  constructor() {
    super(vocabulary, { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  readonly formulas = this.RULE("formulas", (): Tree[] => {
    const trees: Tree[] = [];
    this.MANY(() => {
      trees.push(this.SUBRULE(this.formula));
      this.CONSUME(Semicolon);
    });
    return trees;
  });

  private readonly formula = this.RULE("formula", (): Tree => {
    const left = this.SUBRULE(this.sum);
    return (
      this.OPTION(() => binary(left, this.CONSUME(Comparison).image, this.SUBRULE2(this.sum))) ??
      left
    );
  });

  private readonly sum = this.RULE("sum", (): Tree => {
    let tree = this.SUBRULE(this.product);
    this.MANY(() => {
      tree = binary(tree, this.CONSUME(Additive).image, this.SUBRULE2(this.product));
    });
    return tree;
  });

  private readonly product = this.RULE("product", (): Tree => {
    let tree = this.SUBRULE(this.factor);
    this.MANY(() => {
      tree = binary(tree, this.CONSUME(Multiplicative).image, this.SUBRULE2(this.factor));
    });
    return tree;
  });

  // A negation is among the atoms, which saves a rule: its operand has already taken any "^".
  private readonly atoms: IOrAlt<Tree>[] = [
    { ALT: () => Number(this.CONSUME(Numeral).image) },
    { ALT: () => this.CONSUME(Name).image },
    {
      ALT: () => {
        this.CONSUME(Open);
        const tree = this.SUBRULE(this.formula);
        this.CONSUME(Close);
        return tree;
      },
    },
    { ALT: () => unary(this.CONSUME(Minus).image, this.SUBRULE(this.factor)) },
  ];

  private readonly factor = this.RULE("factor", (): Tree => {
    const base = this.OR(this.atoms);
    return (
      this.OPTION(() => binary(base, this.CONSUME(Caret).image, this.SUBRULE2(this.factor))) ?? base
    );
  });
}

const lexer = new Lexer(vocabulary, { positionTracking: "onlyOffset", ensureOptimizations: true });
const parser = new FormulaParser();

export function parse(text: string): Tree[] {
  const lexed = lexer.tokenize(text);
  parser.input = lexed.tokens;
  const trees = parser.formulas();
  const error = lexed.errors[0] ?? parser.errors[0];
  if (error) throw new SyntaxError(error.message);
  return trees;
}
