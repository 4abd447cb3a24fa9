import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import { NotInstalled } from "../../src/suite.ts";
import { queries } from "./queries.ts";

export type Language = "graphql" | "lua" | "python";

/** Documents of one language. Each is parsed by a call of its own. */
export interface Documents {
  readonly language: Language;
  readonly texts: readonly string[];
}

/** The files of a folder in the order of their names, up to the one that makes `size` characters. */
function filesIn(folder: string, extension: string, size: number): string[] {
  const texts: string[] = [];
  let total = 0;
  for (const name of readdirSync(folder).sort()) {
    if (total >= size || !name.endsWith(extension)) continue;
    texts.push(readFileSync(join(folder, name), "utf8"));
    total += texts[texts.length - 1].length;
  }
  return texts;
}

function schema(): Documents {
  const file = "packages/bench/node_modules/@octokit/graphql-schema/schema.graphql";
  return { language: "graphql", texts: [readFileSync(join(root, file), "utf8")] };
}

export function penlight(): Documents {
  const given = process.env.PAIRSEC_PENLIGHT;
  const folder = given ?? "/usr/share/lua/5.3/pl";
  if (!given && !existsSync(folder))
    throw new NotInstalled("install lua-penlight, or set PAIRSEC_PENLIGHT");
  return { language: "lua", texts: filesIn(folder, ".lua", 400_000) };
}

export function standardLibrary(): Documents {
  const given = process.env.PAIRSEC_PYTHON;
  const program =
    "import sys, sysconfig\nif sys.version_info[:2] == (3, 11): print(sysconfig.get_path('stdlib'))";
  const folder = spawnSync(given ?? "python3", ["-c", program], {
    encoding: "utf8",
  }).stdout?.trim();
  if (!given && !folder) throw new NotInstalled("set PAIRSEC_PYTHON to a Python 3.11");
  return { language: "python", texts: filesIn(folder, ".py", 1_000_000) };
}

export const inputs: Readonly<Record<string, () => Documents>> = {
  schema,
  queries: () => ({ language: "graphql", texts: queries() }),
  lua: penlight,
  python: standardLibrary,
};
