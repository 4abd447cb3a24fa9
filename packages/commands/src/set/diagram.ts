// What EBNF and diagrams show of a set: the words of each command, as its help has them. The grammar that
// is run also has space, states and complaints, which would only hide that.
import { alt, fail, many, optional, type Parser, rule, seq } from "@pairsec/core";
import {
  type Command,
  declared,
  type Field,
  type Form,
  isRepeatable,
  standsAlone,
} from "./declaration.ts";

type Shown = Parser<unknown>;

function flagShown(field: Field): Shown {
  const { key, name, short, negation, reader } = field;
  const names = alt(name, ...(short ? [`-${short}`] : []), ...(negation ? [negation] : []));
  return standsAlone(field) ? names : seq(names, reader.shown().label(key));
}

/** `one`, as often as `field` may be given. */
function asOftenAs(field: Field, one: Shown): Shown {
  const { required, min = 0 } = field;
  if (isRepeatable(field)) return many(one, { min: required ? min : 0 });
  return required ? one : optional(one);
}

function formShown({ args, flags }: Form): Shown {
  return seq(
    ...declared(flags).map((flag) => asOftenAs(flag, flagShown(flag))),
    ...args.map((field) => asOftenAs(field, field.reader.shown().label(field.name))),
  );
}

export function diagramOf(commands: readonly Command[], prefix: string): Shown {
  const shown = commands.map(({ kind, names, forms }) =>
    rule(kind, () =>
      seq(alt(...names.map((words) => seq(...words))), alt(...forms.map(formShown))),
    ),
  );
  return shown.length ? seq(prefix.trim(), alt(...shown)) : fail("");
}
