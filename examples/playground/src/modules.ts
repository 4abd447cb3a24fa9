// Runs the user's code. This is the only place where the playground evaluates text.

import * as core from "pairsec";
import * as binary from "pairsec/binary";
import * as commands from "pairsec/commands";
import * as compiler from "pairsec/compile";
import * as inspect from "pairsec/inspect";
import * as language from "pairsec/language";
import * as stream from "pairsec/stream";
import * as syntax from "pairsec/syntax";
import * as tokens from "pairsec/tokens";
import { MAIN_FILE } from "./protocol.ts";

type Exports = Record<string, unknown>;

const LIBRARY: ReadonlyMap<string, Exports> = new Map<string, Exports>([
  ["pairsec", core],
  ["pairsec/binary", binary],
  ["pairsec/commands", commands],
  ["pairsec/compile", compiler],
  ["pairsec/inspect", inspect],
  ["pairsec/language", language],
  ["pairsec/stream", stream],
  ["pairsec/syntax", syntax],
  ["pairsec/tokens", tokens],
]);

/** The exports of the main file. `codeOf` gives a file as CommonJS, if there is one of that name; it sees `globals`. */
export function evaluate(
  codeOf: (file: string) => string | undefined,
  globals: Exports = {},
): Exports {
  const modules = new Map<string, Exports>();

  const load = (file: string, specifier: string): Exports => {
    let exports = modules.get(file);
    if (!exports) {
      const code = codeOf(file);
      if (code === undefined)
        throw new Error(
          `Cannot import "${specifier}": only pairsec and this preset's files are here.`,
        );
      exports = {};
      modules.set(file, exports);
      const scope = { ...globals, require, exports };
      new Function(...Object.keys(scope), code)(...Object.values(scope));
    }
    return exports;
  };

  const require = (specifier: string): Exports => {
    const library = LIBRARY.get(specifier);
    if (library) return strictly(specifier, library);
    return load(specifier.replace(/^\.\/(.*?)(\.[jt]s)?$/, "$1.ts"), specifier);
  };

  return load(MAIN_FILE, MAIN_FILE);
}

/** As in a real module, a name that is not exported is an error, and not `undefined`. */
function strictly(specifier: string, exports: Exports): Exports {
  return new Proxy<Exports>(
    { ...exports, __esModule: true },
    {
      get(target: Exports, name: string | symbol): unknown {
        if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
        throw new Error(`"${specifier}" has no export named "${name}".`);
      },
    },
  );
}
