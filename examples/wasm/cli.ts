import { compile } from "pairsec/compile";
import {
  exitCodes,
  printable,
  readBytes,
  runProgram,
  write,
  writeReport,
} from "../support/index.ts";
import { wasm } from "./grammar.ts";
import { linesFor } from "./listing.ts";

await runProgram({
  name: "wasm",
  help: `
Usage: npm start -- wasm [FILE]

Lists the sections, types, imports and exports of the WebAssembly module in FILE, or on standard
input.

Options:
  -h, --help   show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  binary: true,
  async main({ positionals: [file] }) {
    const source = await readBytes(file);
    const result = compile(wasm).parse(source.content);
    if (result.ok)
      await write(
        result.value
          .flatMap(linesFor)
          .map((line) => `${printable(line)}\n`)
          .join(""),
      );
    else writeReport(source, result.errors);
    return result.ok ? exitCodes.success : exitCodes.badInput;
  },
});
