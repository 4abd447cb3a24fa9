import type { Parser } from "@pairsec/core";
import type { Arg } from "../arg.ts";

type Args = Readonly<Record<string, Arg<unknown>>>;

/** The declaration of one command. */
export interface CommandSpec {
  /** Its arguments, in the order in which they are typed. */
  readonly args?: Args | undefined;
  /** Its flags, by their names without the dashes. */
  readonly flags?: Args | undefined;
  /** Other names for it, each in full. The `kind` is always its own name. */
  readonly aliases?: readonly string[] | undefined;
  /** What `help` says of it. */
  readonly help?: string | undefined;
}

/** The overloads of one command. It lists the keys of a spec so that a misspelt one still gets a suggestion. */
type Overloads = readonly CommandSpec[] & { readonly [Key in keyof CommandSpec]?: undefined };

/** Declarations by name. */
export type CommandSpecs = Readonly<Record<string, CommandSpec | Overloads>>;

/** How a command set reads its commands. `Help` is inferred. */
export interface CommandsOptions<
  Name extends string = string,
  Help extends boolean | undefined = false,
> {
  /** What must stand before the name of each command, such as `"!"`. */
  readonly prefix?: string | undefined;
  /** Whether commands, long flags, choices and operators match in any letter case. On by default. */
  readonly ignoreCase?: boolean | undefined;
  /** Leaves out the commands for which it is false. It is asked once, when the set is made. */
  readonly only?: ((name: Name) => boolean) | undefined;
  /** Adds `help [command]`, and `--help` and `-h` after any command. They yield `{ kind: "help", text }`. */
  readonly help?: Help | undefined;
}

/** A parser of the commands `C`, which can also describe them. */
export interface CommandSet<out C> extends Parser<C> {
  /** Lists the commands; or, given a name or an alias, describes that command or its subcommands. */
  help(name?: string): string;
}

type ValuesOf<Spec, Key extends "args" | "flags"> = Spec extends { readonly [K in Key]: infer A }
  ? [A] extends [undefined]
    ? unknown
    : ValuesIn<NonNullable<A>, Extract<A, undefined>>
  : unknown;

/** `Absent` is `undefined` if the declarations `A` may not have been given, and otherwise `never`. */
type ValuesIn<A, Absent> = {
  -readonly [K in keyof A]: (A[K] extends Arg<infer T> ? T : never) | Absent;
};

/** Merges an intersection into one object, in which a key that may be `undefined` may be absent. */
type Merged<T> = Flat<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: T[K];
  }
>;

type Flat<T> = { [K in keyof T]: T[K] } & unknown;

type ValueOf<Kind, Spec> = Merged<
  { kind: Kind } & ValuesOf<Spec, "args"> & ValuesOf<Spec, "flags">
>;

type OverloadsOf<Kind, Spec> = Spec extends unknown ? ValueOf<Kind, Spec> : never;

/** The union of the values of some declared commands, told apart by `kind`. With `Help`, it has help too. */
export type CommandOf<Specs, Help extends boolean | undefined = false> =
  | {
      [Name in keyof Specs & (string | number)]: [Specs[Name]] extends [readonly (infer Overload)[]]
        ? OverloadsOf<`${Name}`, Overload>
        : ValueOf<`${Name}`, Specs[Name]>;
    }[keyof Specs & (string | number)]
  | (true extends Help ? { kind: "help"; text: string } : never) extends infer Union extends {
  kind: string;
}
  ? Union // So that a hover shows the commands, and not their declarations.
  : never;
