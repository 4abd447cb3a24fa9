import type { Piece } from "@pairsec/syntax/insides";
import type { TokenClass } from "../options.ts";

/** What a piece says of its sort. */
export interface Origin extends Pick<Piece, "kind" | "field" | "isRule"> {
  readonly role: Piece["role"] | "root";
}

/** All that is alike in many nodes of a shape. */
export interface Sort extends Origin {
  readonly id: number;
  /** What a token is by its nature, and what it is shown as. */
  readonly nature: TokenClass | undefined;
  readonly style: TokenClass | undefined;
  /** Of a token that is paired with a sibling: 1 for the opener and -1 for the closer, and the kind of the other. */
  readonly side: number;
  readonly partner: string | undefined;
}

/** Numbers the sorts of one language as they are met. */
export class Sorts {
  readonly all: Sort[] = [];
  private readonly byKind = new Map<string, Sort[]>();

  /** It is called for every node, so it makes no object unless the sort is new. */
  of(
    { role, kind, field, isRule }: Origin,
    nature?: TokenClass,
    style?: TokenClass,
    side: number = 0,
    partner?: string,
  ): Sort {
    let alike = this.byKind.get(kind);
    if (!alike) {
      alike = [];
      this.byKind.set(kind, alike);
    }
    for (const old of alike) {
      const isAlike = old.field === field && old.role === role && old.isRule === isRule;
      if (
        isAlike &&
        old.nature === nature &&
        old.style === style &&
        old.side === side &&
        old.partner === partner
      )
        return old;
    }
    const sort = { id: this.all.length, role, kind, field, isRule, nature, style, side, partner };
    this.all.push(sort);
    alike.push(sort);
    return sort;
  }
}
