import { compile } from "pairsec/compile";
import {
  exitCodes,
  printable,
  readBytes,
  runProgram,
  write,
  writeReport,
} from "../support/index.ts";
import { type Limits, type Section, wasm } from "./grammar.ts";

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

function linesFor({ kind, value }: Section): string[] {
  const list = (items: string[]): string[] => [
    `${kind} section:`,
    ...items.map((item) => `  ${item}`),
  ];
  switch (kind) {
    case "custom":
      return [`custom section ${JSON.stringify(value.name)}: ${sizeOf(value.data)}`];
    case "type":
      return list(
        value.map(
          ({ params, results }, index) =>
            `${index}: (${params.join(", ")}) -> (${results.join(", ")})`,
        ),
      );
    case "import":
      return list(
        value.map(
          ({ module, name, item }) =>
            `${JSON.stringify(module)} ${JSON.stringify(name)}: ${item.kind}, ${detailsOf(item)}`,
        ),
      );
    case "export":
      return list(
        value.map(({ name, kind, index }) => `${JSON.stringify(name)}: ${kind} ${index}`),
      );
    default:
      return [`${kind} section: ${sizeOf(value)}`];
  }
}

function sizeOf({ length }: Uint8Array): string {
  return `${length} ${length === 1 ? "byte" : "bytes"}`;
}

type Item = Extract<Section, { kind: "import" }>["value"][number]["item"];

function detailsOf({ kind, value }: Item): string {
  if (kind === "table") return `${rangeOf(value.limits)} of ${value.element}`;
  if (kind === "memory") return `${rangeOf(value)} pages${value.shared ? ", shared" : ""}`;
  return kind === "global" ? `${value.mutability} ${value.type}` : `type ${value.type}`;
}

function rangeOf({ min, max }: Limits): string {
  return max === undefined ? `${min} or more` : `${min} to ${max}`;
}
