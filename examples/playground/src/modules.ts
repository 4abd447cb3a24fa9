// Runs the user's TypeScript. This is the only place where the playground evaluates text.

import * as core from "pairsec";
import * as binary from "pairsec/binary";
import * as commands from "pairsec/commands";
import * as compiler from "pairsec/compile";
import * as inspect from "pairsec/inspect";
import * as language from "pairsec/language";
import * as stream from "pairsec/stream";
import * as syntax from "pairsec/syntax";
import * as tokens from "pairsec/tokens";
import { transform } from "sucrase";
import { type Fault, MAIN_FILE, type Program } from "../protocol.ts";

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

export class SourceError extends Error {
  readonly place: Fault["place"];

  constructor(message: string, place: Fault["place"]) {
    super(message);
    this.place = place;
  }
}

/** The exports of the main file. */
export function evaluate(files: Program["files"]): Exports {
  const modules = new Map<string, Exports>();

  const load = (file: string): Exports => {
    let exports = modules.get(file);
    if (!exports) {
      exports = {};
      modules.set(file, exports);
      new Function("require", "exports", translate(file, files[file]))(require, exports);
    }
    return exports;
  };

  const require = (specifier: string): Exports => {
    const library = LIBRARY.get(specifier);
    if (library) return strictly(specifier, library);
    const file = specifier.replace(/^\.\/(.*?)(\.[jt]s)?$/, "$1.ts");
    if (Object.hasOwn(files, file)) return load(file);
    throw new Error(`Cannot import "${specifier}": only pairsec and this preset's files are here.`);
  };

  return load(MAIN_FILE);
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

function translate(file: string, source: string): string {
  try {
    return transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true })
      .code;
  } catch (error) {
    const { message, pos = 0, loc } = error as Error & { pos?: number; loc?: { line: number } };
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    throw new SourceError(`Syntax error in ${file}, line ${loc?.line ?? 1}: ${reason}`, {
      file,
      offset: pos,
    });
  }
}
