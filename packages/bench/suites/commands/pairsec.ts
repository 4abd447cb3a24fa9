import { type Arg, arg, type CommandSet, commands } from "pairsec/commands";
import type { Language, Shape, Type } from "./language.ts";

function mapValues<A, B>(
  record: Readonly<Record<string, A>>,
  to: (value: A) => B,
): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, to(value)]));
}

export function setOf(language: Language): CommandSet<unknown> {
  const argOf = (type: Type): Arg<unknown> =>
    typeof type === "string" ? (arg[type] as () => Arg<unknown>)() : arg.choice(type);
  return commands(
    mapValues(language, ({ args = {}, flags = {} }: Shape) => ({
      args: mapValues(args, argOf),
      flags: mapValues(flags, (type) =>
        type === "switch" ? arg.switch() : arg.int({ default: 1 }),
      ),
    })),
  );
}
