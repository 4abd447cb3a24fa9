import { alt, lexeme, oneOf, type Parser, regex, struct, succeed } from "pairsec";
import { block } from "./block.ts";

export type Status = "TODO" | "DONE";

export interface Item {
  status: Status | null;
  title: string;
  children: Item[];
}

const status: Parser<Status> = lexeme(oneOf(["TODO", "DONE"]), /[^\S\r\n]+/);

const title: Parser<string> = regex(/[^\r\n]+/)
  .map((text) => text.trimEnd())
  .label("title");

const line: Parser<Omit<Item, "children">> = alt(
  struct({ status, title }),
  struct({ status: succeed(null), title }),
);

/** Titles, one on each line, that nest by their indentation. Each may follow `TODO` or `DONE`. */
export const outline: Parser<Item[]> = block(line, (item, children: Item[]) => ({
  ...item,
  children,
}));
