import type { TextParser } from "@pairsec/core";
import { parseTree } from "@pairsec/syntax";
import { grammarOf, textNodeOf } from "@pairsec/syntax/insides";
import { lexiconOf } from "./grammar/lexicon.ts";
import { checkOptions, type EditorOptions } from "./options.ts";
import { Reading } from "./reading.ts";
import type { MakeShape } from "./shapes/shape.ts";
import { Workshop } from "./shapes/workshop.ts";

/** A language, as either editor holds it. */
export interface Service {
  readonly options: EditorOptions;
  readonly workshop: Workshop;
  read(text: string): Reading;
}

/** It throws for a parser that does not read text, and for bad options. `make` is for an editor with trees of its own. */
export function serviceOf(
  caller: string,
  parser: TextParser,
  options: EditorOptions = {},
  make: MakeShape = (type, children, positions, length) => ({ type, children, positions, length }),
): Service {
  checkOptions(options, caller);
  const lexicon = lexiconOf(grammarOf(textNodeOf(parser, "", caller)));
  return {
    options,
    workshop: new Workshop(lexicon, options.styles ?? {}, make),
    read: (text) => new Reading((whole) => parseTree(parser, whole, options), text),
  };
}
