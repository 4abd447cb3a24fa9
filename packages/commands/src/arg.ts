import {
  GrammarError,
  type Infer,
  literal,
  type Parser,
  regex,
  type TextParser,
} from "@pairsec/core";
import { booleanReader, choiceReader } from "./readers/choices.ts";
import { customReader } from "./readers/custom.ts";
import { bigintReader, intReader, numberReader } from "./readers/numbers.ts";
import { type Operand, operandReader, type SigilOptions } from "./readers/operand.ts";
import type { Reader } from "./readers/reader.ts";
import { restReader, stringReader } from "./readers/strings.ts";

/** What every type of argument takes. `Optional` and `Default` are inferred. */
export interface ArgOptions<
  Optional extends boolean | undefined = boolean | undefined,
  Default = unknown,
> {
  /** What `help` says of it. */
  help?: string | undefined;
  /** Whether it may be left out. The command then lacks its key. */
  optional?: Optional | undefined;
  /** Its value when it is left out. */
  default?: Default;
  /** For a flag, the letter that stands for it: `"l"` for `-l`. */
  short?: string | undefined;
  /** For an optional argument: whether a word that is not of its type goes to the next argument. */
  skip?: boolean | undefined;
}

/** The declaration of an argument or a flag whose value is a `T`. Make one with `arg`. */
export interface Arg<out T> {
  readonly "~arg": ArgSpec<T>;
}

export interface ArgSpec<out T = unknown> extends ArgOptions<boolean, T> {
  readonly shape: "word" | "rest" | "list" | "switch" | "count";
  /** For a list, that of its items. */
  readonly reader: Reader<unknown>;
  /** The fewest items of a list. */
  readonly min?: number;
}

/** The value of an argument: `undefined` too if it is optional and has no default. */
type Value<T, Optional, Default> = true extends Optional
  ? undefined extends Default
    ? T | undefined
    : T
  : T;

/** Makes an argument of type `T`, which takes `Extra` beside the common options. */
type Maker<T, Extra = unknown> = <
  Optional extends boolean | undefined = false,
  Default extends T | undefined = undefined,
>(
  options?: ArgOptions<Optional, Default> & Extra,
) => Arg<Value<T, Optional, Default>>;

/** The types of argument. */
type ArgTypes = {
  /** Decimal digits with an optional sign, from `min` to `max` and within the safe integers. */
  readonly int: Maker<number, { min?: number | undefined; max?: number | undefined }>;
  /** An integer of any size, from `min` to `max`. */
  readonly bigint: Maker<bigint, { min?: bigint | undefined; max?: bigint | undefined }>;
  /** A finite decimal number, such as `-1.5`, `.5` or `2e3`, from `min` to `max`. */
  readonly number: Maker<number, { min?: number | undefined; max?: number | undefined }>;
  /** `true`, `yes` or `on`; `false`, `no` or `off`. */
  readonly boolean: Maker<boolean>;
  /** One word, or text in quotes. Completion offers the values of `suggest`, but any is valid. */
  readonly string: Maker<
    string,
    { suggest?: readonly string[] | ((typed: string) => readonly string[]) | undefined }
  >;
  /** All the remaining text as it was typed, without the space around it. */
  readonly rest: Maker<string>;
  /** A flag that needs no value: `true` if it is given, and `false` if not, or as `--no-NAME`. */
  readonly switch: Maker<boolean>;
  /** A flag that takes no value, and yields how often it is given: `-vv` is 2. */
  readonly count: Maker<number>;
  /** One of `values`. */
  choice<
    const S extends string,
    Optional extends boolean | undefined = false,
    Default extends NoInfer<S> | undefined = undefined,
  >(
    values: readonly S[],
    options?: ArgOptions<Optional, Default>,
  ): Arg<Value<S, Optional, Default>>;
  /** An operator or a string, as `sigil` reads them. */
  operand<
    const Name extends string = string,
    Optional extends boolean | undefined = false,
    Default extends Operand<NoInfer<Name>> | undefined = undefined,
  >(
    options?: ArgOptions<Optional, Default> & SigilOptions<Name>,
  ): Arg<Value<Operand<Name>, Optional, Default>>;
  /** Any number of `item`, from `min` up. As a flag, it may be repeated, and takes one each time. */
  list<
    T,
    Optional extends boolean | undefined = false,
    Default extends readonly NoInfer<T>[] | undefined = undefined,
  >(
    item: Arg<T>,
    options?: ArgOptions<Optional, Default> & { min?: number | undefined },
  ): Arg<Value<T[], Optional, Default>>;
  /** What `parser` matches, in place or in quotes. It must stop at the end of a word. */
  of<
    const P extends TextParser,
    Optional extends boolean | undefined = false,
    Default extends Infer<P> | undefined = undefined,
  >(parser: P, options?: ArgOptions<Optional, Default>): Arg<Value<Infer<P>, Optional, Default>>;
};

function declare(
  shape: ArgSpec["shape"],
  reader: Reader<unknown>,
  options: ArgOptions & { min?: unknown } = {},
): Arg<never> {
  const { help, optional, short, skip } = options;
  const min = shape === "list" ? options.min : undefined;
  const spec = { shape, reader, help, optional, short, skip, min, default: options.default };
  return { "~arg": spec as ArgSpec<never> };
}

function list(item: Arg<unknown>, options?: ArgOptions & { min?: number | undefined }): Arg<never> {
  const spec = item?.["~arg"];
  if (spec?.shape !== "word" || spec.optional || spec.default !== undefined)
    throw new GrammarError(
      "the item of arg.list must be one required word, such as arg.int(); " +
        "give optional or default to the list itself",
    );
  if (spec.short !== undefined || spec.help !== undefined)
    throw new GrammarError("give short and help to arg.list itself, not to its item");
  if (spec.skip) throw new GrammarError("the item of arg.list cannot be skipped");
  const min = options?.min ?? 0;
  if (!Number.isInteger(min) || min < 0)
    throw new GrammarError("the min of arg.list must be a whole number from 0 up");
  return declare("list", spec.reader, options);
}

function parserOf(parser: TextParser): Parser<unknown> {
  if (typeof parser === "string") return literal(parser);
  if (parser instanceof RegExp) return regex(parser);
  if (typeof parser?.parse === "function") return parser;
  throw new GrammarError("arg.of takes a parser, a string or a RegExp");
}

/**
 * Declares the arguments and flags of `commands`, by type.
 *
 * Each is required unless it is `optional`, has a `default`, or is a `switch`, a `count` or a `list`.
 * The type decides how a word is read, and a word that does not fit is an error that names the argument.
 *
 * @example
 * ```ts
 * const dice = commands({ roll: { args: { sides: arg.int({ min: 2, default: 6 }) } } });
 * dice.parseOrThrow("roll"); // => { kind: "roll", sides: 6 }
 * dice.parse("roll 1").ok; // => false
 * ```
 */
export const arg: ArgTypes = {
  int: (options) => declare("word", intReader(options ?? {}), options),
  bigint: (options) => declare("word", bigintReader(options ?? {}), options),
  number: (options) => declare("word", numberReader(options ?? {}), options),
  boolean: (options) => declare("word", booleanReader(), options),
  string: (options) => declare("word", stringReader(options?.suggest), options),
  rest: (options) => declare("rest", restReader(), options),
  switch: (options) => declare("switch", booleanReader(), options),
  count: (options) => declare("count", intReader({}), options),
  choice: (values, options) => declare("word", choiceReader(values), options),
  operand: (options) => declare("word", operandReader(options ?? {}), options),
  list,
  of: (parser, options) => declare("word", customReader(parserOf(parser)), options),
};
