// What EBNF and diagrams show of a set: the words of each command, as its help has them. The grammar that
// is run also has space, states and complaints, which would only hide that.
import { alt, fail, many, optional, type Parser, rule, seq } from "@pairsec/core";
import { type Command, type Field, type Form, standsAlone } from "./declaration.ts";

type Shown = Parser<unknown>;

function flagShown(field: Field): Shown {
  const { key, name, short, negation, reader } = field;
  const names = alt(name, ...(short ? [`-${short}`] : []), ...(negation ? [negation] : []));
  return standsAlone(field) ? names : seq(names, reader.shown().label(key));
}

function argumentShown({ name, shape, required, min = 0, reader }: Field): Shown {
  const value = reader.shown().label(name);
  if (shape === "list") return many(value, { min: required ? min : 0 });
  return required ? value : optional(value);
}

function formShown({ args, flags }: Form): Shown {
  const own = flags.filter(({ shape }) => shape !== "help");
  const terms = own.map((field): Shown => {
    const { shape, required, min = 0 } = field;
    if (shape === "list" || shape === "count")
      return many(flagShown(field), { min: required ? min : 0 });
    return required ? flagShown(field) : optional(flagShown(field));
  });
  return seq(...terms, ...args.map(argumentShown));
}

export function diagramOf(commands: readonly Command[], prefix: string): Shown {
  const shown = commands.map(({ kind, names, forms }) =>
    rule(kind, () =>
      seq(alt(...names.map((words) => seq(...words))), alt(...forms.map(formShown))),
    ),
  );
  return shown.length ? seq(prefix.trim(), alt(...shown)) : fail("");
}
