import type { Role } from "./templates.ts";

/** The names in one program. */
export class Names {
  /** The name of each value that the code takes from the grammar, in order. */
  readonly constants: Map<unknown, string> = new Map();
  readonly definitions: string[] = [];
  readonly variables: string[] = [];
  readonly roles: Map<string, Role> = new Map();
  /** The names of locals and definitions, by what they stand for. */
  private readonly reused = new Map<string, string>();
  /** The stems of the names that the nodes which are being written out have taken, and how many of each. */
  private readonly stems: string[] = [];
  private readonly taken = new Map<string, number>();

  make(stem: string, role: Role): string {
    const name = `${stem[0]}${this.roles.size}`;
    this.roles.set(name, role);
    return name;
  }

  constant(value: unknown): string {
    if (!this.constants.has(value)) this.constants.set(value, this.make("k", "constant"));
    return this.constants.get(value) as string;
  }

  /** It has no role, and so is never taken for a constant that a template could be given. */
  perParse(): string {
    this.variables.push(`own${this.variables.length}`);
    return this.variables[this.variables.length - 1];
  }

  readonly define = (expression: string): string =>
    this.nameFor(expression, (): string => {
      const name = this.make("d", "late");
      this.definitions.push(`const ${name} = ${expression};`);
      return name;
    });

  readonly fresh = (stem: string): string => {
    const count = this.taken.get(stem) ?? 0;
    this.taken.set(stem, count + 1);
    this.stems.push(stem);
    return this.nameFor(`${stem} ${count}`, () => this.make(stem, "local"));
  };

  /**
   * Each variable takes a slot of the stack frame, whatever its block. So a node gives its names
   * back when it is written, or a recursive rule would fill the stack well before `maxDepth`.
   */
  scoped(write: () => string): string {
    const { length } = this.stems;
    const code = write();
    for (const stem of this.stems.splice(length))
      this.taken.set(stem, (this.taken.get(stem) as number) - 1);
    return code;
  }

  private nameFor(key: string, make: () => string): string {
    if (!this.reused.has(key)) this.reused.set(key, make());
    return this.reused.get(key) as string;
  }
}
