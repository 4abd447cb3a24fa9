// The part of the drawing library that is used here. It ships no types.
declare module "@prantlf/railroad-diagrams/lib/index.mjs" {
  export class Item {
    width: number;
    /** How far below its entry it is left, and how far it reaches below that. */
    height: number;
    down: number;
    attrs: Record<string, string | number>;
    /** The SVG. Text and attributes are escaped; the `title` option is not, and is not used. */
    toString(): string;
  }
  export class Terminal extends Item {
    constructor(text: string);
  }
  export class NonTerminal extends Item {
    constructor(text: string, options?: { href?: string });
  }
  export class Comment extends Item {
    constructor(text: string);
  }
  export class Skip extends Item {}
  export class Sequence extends Item {
    constructor(...items: Item[]);
  }
  export class Stack extends Item {
    constructor(...items: Item[]);
  }
  export class Choice extends Item {
    constructor(straight: number, ...items: Item[]);
  }
  export class OneOrMore extends Item {
    constructor(item: Item, between?: Item);
  }
  export class Group extends Item {
    constructor(item: Item, label?: string);
  }
  export class Diagram extends Item {
    constructor(...items: Item[]);
    format(padding: number): this;
  }
}
