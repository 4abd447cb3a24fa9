import type { Parser, Rejection } from "@pairsec/core";
import type { Style } from "../readers/reader.ts";
import { decline } from "../words/complaint.ts";
import type { Command, Field, Form } from "./declaration.ts";
import { furthest } from "./overloads.ts";
import { assembler, disassemble, type Typed, type Value } from "./values.ts";
import { wordsAfter } from "./words.ts";

/** Gives the parser of all that follows a command's name. `subcommands` would continue the name. */
export type Bodies = (command: Command, subcommands: readonly string[]) => Parser<Value>;

/**
 * Forms that take the same arguments share most of their parser, so that a large set stays within the
 * processor's caches. `helpOn` gives the value of a line that asks for help.
 */
export function bodies(style: Style, helpOn: (kind: string) => Value): Bodies {
  const known = new Map<readonly Field[], Parser<Typed>>();
  return ({ kind, forms }: Command, subcommands: readonly string[]): Parser<Value> => {
    const parserOf = (form: Form, isFull: boolean): Parser<Value> => {
      const words = known.get(form.fields) ?? wordsAfter(form, style);
      known.set(form.fields, words);
      return words.tryMap(
        assembler(kind, form, () => helpOn(kind)),
        (command: Value): Typed | Rejection =>
          command?.kind === kind
            ? disassemble(command, form, { ...style, subcommands, isFull })
            : decline(),
      );
    };
    if (forms.length === 1) return parserOf(forms[0], false);
    return furthest(
      kind,
      forms.map((form) => ({
        brief: parserOf(form, false),
        full: parserOf(form, true),
        fits: (command: Value): boolean =>
          Object.keys(command).every(
            (key) =>
              key === "kind" ||
              command[key] === undefined ||
              form.fields.some((field) => field.key === key),
          ),
      })),
    );
  };
}
