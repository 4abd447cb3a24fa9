import { ParseError, summarize } from "../diagnostics/parse-error.ts";
import { INPUT_NAMES, type Input, mediumOfInput, sourceOf } from "../graph/input.ts";
import { mediumIn, mediumOf } from "../graph/medium.ts";
import type { MapNode, Node } from "../graph/node.ts";
import { reject } from "../graph/rejection.ts";
import type { ParseOptions, Result } from "../graph/result.ts";
import { cacheOf } from "../interpreter/cache.ts";
import { createRun, execute } from "../interpreter/execute.ts";
import { labelNode } from "../interpreter/kinds/label.ts";
import { mapNode } from "../interpreter/kinds/map.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { spellingNode } from "../interpreter/kinds/spelling.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { type Kinds, ownKinds } from "../interpreter/meaning.ts";
import { tokenAt } from "../run/offsets.ts";
import { checkMedium, type Run } from "../run/run.ts";
import type { Parser, StandardProps, StandardResult } from "./types.ts";

type Convert = MapNode["to"];

/** The untyped face of `Parser`: a node, and the ways to run it or to convert its value. */
class NodeParser {
  /**
   * A plain key, so that the ESM and CommonJS copies can read each other's parsers; and a function,
   * so that freezing a parser, however deeply, does not reach its graph, and the tables in that.
   */
  declare readonly "~node": () => Node;

  constructor(node: Node) {
    this["~node"] = (): Node => node;
  }

  /** Where another copy finds the meaning of a kind that it has not loaded. */
  "~kinds"(): Kinds {
    return ownKinds;
  }

  parse(input: Input, options?: ParseOptions): Result<unknown> {
    const node = this["~node"]();
    return execute(node, begin(node, input, options), true);
  }

  parsePrefix(input: Input, options?: ParseOptions & { start?: number }): Result<unknown> {
    const node = this["~node"]();
    const run = begin(node, input, options);
    const start = options?.start ?? 0;
    if (!Number.isInteger(start) || start < 0 || start > sourceOf(input).length)
      throw new RangeError(`start ${start} is outside the input`);
    run.start = run.tokens ? tokenAt(run, start) : start;
    return execute(node, run, false, start);
  }

  parseOrThrow(input: Input, options?: ParseOptions): unknown {
    const result = this.parse(input, options);
    if (!result.ok) throw new ParseError(result.errors);
    return result.value;
  }

  map(to: Convert, from?: Convert): NodeParser {
    return new NodeParser(mapNode(this["~node"](), { to, from, fallible: false }));
  }

  tryMap(to: Convert, from?: Convert): NodeParser {
    return new NodeParser(mapNode(this["~node"](), { to, from, fallible: true }));
  }

  as(value: unknown): NodeParser {
    return new NodeParser(seqNode([this["~node"](), succeedNode(value)], 1));
  }

  filter(
    test: (value: unknown) => boolean,
    message: string | ((value: unknown) => string) = "",
  ): NodeParser {
    const judge = (value: unknown): unknown =>
      test(value) ? value : reject(typeof message === "string" ? message : message(value));
    return this.tryMap(judge, judge);
  }

  label(label: string): NodeParser {
    return new NodeParser(labelNode(this["~node"](), label));
  }

  printAs(spelling: Input): NodeParser {
    return new NodeParser(spellingNode(this["~node"](), spelling));
  }

  get "~standard"(): StandardProps<unknown> {
    const validate = (value: unknown): StandardResult<unknown> => {
      const given = mediumOfInput(value);
      const reads = mediumIn(this["~node"]()) ?? given ?? "text";
      if (given !== reads) return { issues: [{ message: `expected ${INPUT_NAMES[reads]}` }] };
      const result = this.parse(value as Input);
      if (result.ok) return { value: result.value };
      return { issues: result.errors.map((error) => ({ message: summarize(error) })) };
    };
    return { version: 1, vendor: "pairsec", validate };
  }
}

function begin(node: Node, input: Input, options: ParseOptions | undefined): Run {
  const run = createRun(input, options);
  const cache = cacheOf(node);
  cache.medium ??= mediumOf(node);
  checkMedium(run, cache.medium);
  return run;
}

export function parserOf<T, I = string>(node: Node): Parser<T, I> {
  return new NodeParser(node) as unknown as Parser<T, I>;
}
