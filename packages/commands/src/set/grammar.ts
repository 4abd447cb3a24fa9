import {
  alt,
  cut,
  literal,
  not,
  type Parser,
  peek,
  preceded,
  type Rejection,
  reject,
  rule,
  seq,
} from "@pairsec/core";
import { complaint, decline } from "../words/complaint.ts";
import { listOf, show, suggester } from "../words/messages.ts";
import { exactWord } from "../words/names.ts";
import { gap, isSpace, space, wordChar, wordEnd } from "../words/space.ts";
import { answering, type Help } from "./auto-help.ts";
import { bodies } from "./bodies.ts";
import { type Command, keyOf, type Rules } from "./declaration.ts";
import type { Value } from "./values.ts";

/** A word in the tree of names: the command that it completes, and the words that may follow it. */
interface Branch {
  readonly words: readonly string[];
  readonly next: Map<string, Branch>;
  command?: Command;
  isAlias?: boolean;
}

function treeOf(commands: readonly Command[], rules: Rules): Branch {
  const root: Branch = { words: [], next: new Map() };
  for (const command of commands) {
    for (const words of command.names) {
      let branch = root;
      for (const word of words) {
        const key = keyOf(word, rules);
        if (!branch.next.has(key))
          branch.next.set(key, { words: [...branch.words, word], next: new Map() });
        branch = branch.next.get(key) as Branch;
      }
      branch.command = command;
      branch.isAlias = words !== command.names[0];
    }
  }
  return root;
}

function nextWords({ next }: Branch): string[] {
  return [...next.values()].map(({ words }) => words[words.length - 1]);
}

/** Rejects a word that does not continue the name begun by `branch`. */
function unknownName(branch: Branch): (typed: string) => Rejection {
  const names = nextWords(branch);
  const nearest = suggester(names);
  const begun = branch.words.join(" ");
  return (typed: string): Rejection => {
    const expected = names.length ? `: expected ${listOf(names)}` : "";
    if (!typed) return reject(`missing ${begun ? `subcommand of ${begun}` : "command"}${expected}`);
    const message = `unknown command ${show(begun ? `${begun} ${typed}` : typed)}`;
    return reject(message + (begun && expected), { suggestions: nearest(typed) });
  };
}

/** Rejects a word after a command that takes none, and suggests the subcommand that it may have meant. */
function misspelt({ kind }: Command, subcommands: readonly string[]): Parser<never> {
  const nearest = suggester(subcommands);
  const refusal = complaint((typed) =>
    reject(`unexpected argument ${show(typed)}`, { suggestions: nearest(typed) }),
  );
  return preceded(
    seq(peek(wordChar), not(/[-–—]/)),
    rule(kind, () => refusal),
  );
}

/** The grammar of a set: a choice of literals for each word of a name, and then the arguments. */
export function grammarOf(
  commands: readonly Command[],
  prefix: string,
  rules: Rules,
  help: Help,
): Parser<Value> {
  const { ignoreCase } = rules;
  const helpOn = (topic: string): Value => ({ kind: "help", text: help(topic) });
  const parserOf = bodies(rules, helpOn);
  const argumentsOf = (command: Command, subcommands: readonly string[]): Parser<Value> =>
    rules.help && command.kind === "help"
      ? answering(parserOf(command, subcommands), commands, help)
      : parserOf(command, subcommands);
  const shared = new Map<Command, Parser<Value>>();

  const bodyOf = (command: Command, subcommands: readonly string[]): Parser<Value> => {
    // A rule names the command in errors and diagrams, and puts off building it.
    const build = (): Parser<Value> =>
      cut(rule(command.kind, () => argumentsOf(command, subcommands)));
    if (subcommands.length) return build();
    if (!shared.has(command)) shared.set(command, build());
    return shared.get(command) as Parser<Value>;
  };

  const kinds = new Set<unknown>(commands.map(({ kind }) => kind));
  const unknownKind = (value: unknown): Rejection => {
    const kind = (value as Value | undefined)?.kind;
    if (kinds.has(kind)) return decline();
    return reject(
      typeof kind === "string" ? `unknown command ${show(kind)}` : "expected a command",
    );
  };

  // Each of these begins with its literal, so a choice finds the right one without trying the rest.
  const choices = (branch: Branch): Parser<Value>[] =>
    [...branch.next.values()].map((child) =>
      preceded(exactWord(child.words[child.words.length - 1], ignoreCase), after(child)),
    );

  /** `--help` after the first words of some names. */
  const helpUnder = ({ words }: Branch): Parser<Value> =>
    alt(exactWord("--help", ignoreCase), exactWord("-h", false)).map(
      () => helpOn(words.join(" ")),
      decline,
    );

  const nextName = (branch: Branch): Parser<Value> =>
    alt(
      ...choices(branch),
      ...(rules.help && branch.words.length ? [helpUnder(branch)] : []),
      complaint(unknownName(branch), unknownKind),
    );

  const after = (branch: Branch): Parser<Value> => {
    const { command, isAlias, next } = branch;
    if (!command) return preceded(gap, nextName(branch));
    const body = bodyOf(command, nextWords(branch));
    const own = isAlias ? body.map((value: Value): Value => value, decline) : body;
    if (!next.size) return own;
    const slips = command.forms.some(({ args }) => args.length)
      ? []
      : [misspelt(command, nextWords(branch))];
    return alt(preceded(gap, alt(...choices(branch), ...slips)), own);
  };

  const names = nextName(treeOf(commands, rules));
  const mark = prefix.trim();
  if (!mark) return preceded(space, names);
  // A prefix that ends in a space, such as "bot ", is a word of its own.
  const joined = complaint(() => reject(`expected a space after ${show(mark)}`));
  const apart = isSpace(prefix[prefix.length - 1]) ? [alt(wordEnd, joined), gap] : [];
  return preceded(seq(space, literal(mark, { ignoreCase }), ...apart), names);
}
