import type { Node } from "@pairsec/core/graph";
import { surveyOf } from "./analysis/survey.ts";
import { frameFor } from "./frame.ts";
import { declareSharing } from "./templates.ts";
import { functionsFor } from "./writer.ts";

/** The body of a function that, given `constants` as `K` and the library's helpers as `R`, returns a step. */
export interface Program {
  readonly source: string;
  readonly constants: readonly unknown[];
}

export function programFor(root: Node): Program {
  const { writer, names, helpers, retaining, writeAll } = functionsFor(surveyOf(root));
  const entry = writer.functionFor(root, true);
  const written = writeAll();
  const frame = frameFor(root, entry, retaining, names.variables, writer);
  const own = written
    .filter(({ shares }) => !shares)
    .map(({ name, code }) => `function ${name}${code}`);
  const { declarations, links } = declareSharing(
    written.filter(({ shares }) => shares),
    (name) => names.roles.get(name),
  );
  const source = `"use strict";
    const { ${[...helpers].join()} } = R;
    ${[...names.constants.values()].map((name, index) => `const ${name} = K[${index}];`).join("\n")}
    ${own.join("\n")}
    ${declarations}
    ${names.definitions.join("\n")}
    ${links}
    ${frame}`;
  return { source: tightened(source), constants: [...names.constants.keys()] };
}

/** `source` less the spaces that part no two words, which are a fifth of it. No string in it has a space. */
function tightened(source: string): string {
  return source.replace(/(?<![\w$]) +| +(?![\w$ ])/g, "");
}
