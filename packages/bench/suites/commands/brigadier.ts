import {
  argument,
  type CommandContext,
  CommandDispatcher,
  float,
  greedyString,
  integer,
  literal,
  string,
} from "@jsprismarine/brigadier";
import { type Command, language, type Type } from "./language.ts";

type Builder = ReturnType<typeof literal> | ReturnType<typeof argument>;
/** A node of the tree still to be made, and the value that it stands for if it is a literal. */
type Step = readonly [make: () => Builder, key?: string, value?: unknown];

type ArgumentType = Parameters<typeof argument>[1];

const types: Record<string, () => ArgumentType> = {
  int: integer,
  number: float,
  string,
  rest: greedyString,
};
const dispatcher = new CommandDispatcher<unknown>();

// Brigadier has no choices or flags. Its users write each as a literal node, with a path through
// the tree for each combination.
function waysOf(key: string, type: Type): Step[][] {
  if (typeof type === "string") return [[[() => argument(key, types[type]()), key]]];
  return type.map((choice) => [[() => literal(choice), key, choice]]);
}

function register(path: readonly Step[], defaults: Command): void {
  const fields = path.filter(([, key]) => key !== undefined);
  const builders = path.map(([make]) => make());
  const read = (context: CommandContext<unknown>): Command => {
    const command = { ...defaults };
    for (const [, key = "", value] of fields) command[key] = value ?? context.getArgument(key);
    return command;
  };
  builders[builders.length - 1].executes(read as never);
  const root = builders.reduceRight((child, parent) => parent.then(child));
  dispatcher.register(root as ReturnType<typeof literal>);
}

for (const [kind, { args = {}, flags = {} }] of Object.entries(language)) {
  const defaults: Command = { kind };
  const stages: Step[][][] = [[kind.split(" ").map((word): Step => [() => literal(word)])]];
  for (const [key, type] of Object.entries(args)) {
    defaults[key] = undefined;
    stages.push(waysOf(key, type));
  }
  for (const [key, type] of Object.entries(flags)) {
    const name = (): Builder => literal(`--${key}`);
    defaults[key] = type === "switch" ? false : 1;
    stages.push([[], type === "switch" ? [[name, key, true]] : [[name], ...waysOf(key, type)[0]]]);
  }
  const paths = stages.reduce((begun, ways) =>
    begun.flatMap((path) => ways.map((way) => [...path, ...way])),
  );
  for (const path of paths) register(path, defaults);
}

/** Calls the handler itself, as `execute` would add the cost of its promises. */
export function parse(line: string): unknown {
  const results = dispatcher.parse(line, undefined);
  if (results.getReader().canRead()) throw new Error("bad line");
  const context = results.getContext().build(line);
  return context.getCommand()?.(context);
}
