import type { Piece } from "@pairsec/syntax/insides";
import type { Lexicon } from "../grammar/lexicon.ts";
import type { TokenClass } from "../options.ts";
import { classOfLabel, classOfLiteral, classOfText } from "./classes.ts";
import { type Guesser, guesserOf } from "./guesses.ts";
import type { MakeShape, Shape, Unit } from "./shape.ts";
import { type Sort, Sorts } from "./sorts.ts";

/** The shape of a run depends on these, beside the run itself. */
export interface Setting {
  /** The kind of the branch that it is in. */
  readonly owner: string;
  readonly field: string | undefined;
  /** The class that a style around it gives its tokens. */
  readonly style: TokenClass | undefined;
  readonly isQuoted: boolean;
}

const NOTHING: never[] = [];
/** Leaves up to this length are made only once for each sort. */
const LONGEST_SHARED = 64;

/** What all the shapes of one language are made with. */
export class Workshop {
  readonly lexicon: Lexicon;
  readonly make: MakeShape;
  readonly sorts: Sorts = new Sorts();
  readonly guess: Guesser;
  private readonly styles: ReadonlyMap<string, TokenClass>;
  private readonly runs = new WeakMap<object, [Setting, Unit]>();
  private readonly leaves: Shape[][] = [];
  private readonly literals = new Map<string, TokenClass | undefined>();
  private readonly labels = new Map<string, TokenClass | undefined>();

  constructor(lexicon: Lexicon, styles: Readonly<Record<string, TokenClass>>, make: MakeShape) {
    this.lexicon = lexicon;
    this.make = make;
    this.guess = guesserOf(lexicon);
    this.styles = new Map(Object.entries(styles));
  }

  /** The class that `styles` gives a piece in a branch of the kind `owner`. */
  styleOf({ kind, field }: Piece, owner: string): TokenClass | undefined {
    const { styles } = this;
    if (!styles.size) return undefined;
    return (field === undefined ? undefined : styles.get(`${owner}.${field}`)) ?? styles.get(kind);
  }

  natureOf({ kind, isLiteral }: Piece, text: string): TokenClass | undefined {
    if (isLiteral) return known(this.literals, text, classOfLiteral);
    return known(this.labels, kind, classOfLabel) ?? classOfText(text);
  }

  leaf(sort: Sort, length: number): Shape {
    if (length > LONGEST_SHARED) return this.make(sort, NOTHING, NOTHING, length);
    this.leaves[sort.id] ??= [];
    this.leaves[sort.id][length] ??= this.make(sort, NOTHING, NOTHING, length);
    return this.leaves[sort.id][length];
  }

  recall(key: object, { owner, field, style, isQuoted }: Setting): Unit | undefined {
    const [old, unit] = this.runs.get(key) ?? [];
    const isAlike =
      old?.owner === owner &&
      old.field === field &&
      old.style === style &&
      old.isQuoted === isQuoted;
    return isAlike ? unit : undefined;
  }

  remember(key: object, setting: Setting, unit: Unit): void {
    this.runs.set(key, [setting, unit]);
  }
}

function known<T>(answers: Map<string, T>, key: string, find: (key: string) => T): T {
  if (!answers.has(key)) answers.set(key, find(key));
  return answers.get(key) as T;
}
