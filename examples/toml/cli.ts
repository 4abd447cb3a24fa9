import { compile } from "pairsec/compile";
import { exitCodes, readText, runProgram, write, writeReport } from "../support/index.ts";
import { decodedToml } from "./grammar.ts";
import { toJson } from "./json.ts";
import { toTagged } from "./tagged.ts";

await runProgram({
  name: "toml",
  help: `
Usage: npm start -- toml [options] [FILE]

Converts the TOML 1.1.0 in FILE, or on standard input, to JSON. Integers keep all
their digits. Dates, times, inf and nan become strings.

Options:
  --tagged     give each value with its type, as toml-test does
  --compact    print on one line
  -h, --help   show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  options: { tagged: { type: "boolean" }, compact: { type: "boolean" } },
  async main({ values: { tagged, compact }, positionals: [file] }) {
    const source = await readText(file);
    const result = compile(decodedToml).parse(source.content);
    if (!result.ok) {
      writeReport(source, result.errors);
      return exitCodes.badInput;
    }
    await write(`${toJson(tagged ? toTagged(result.value) : result.value, compact ? "" : "  ")}\n`);
    return exitCodes.success;
  },
});
