import { readFileSync } from "node:fs";
import { engines, errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { print } from "pairsec";
import { describe, expect, test } from "vitest";
import { exampleCli } from "../support/testing.ts";
import { type Section, wasm } from "./grammar.ts";

const cli = await exampleCli("wasm");

const real = readFileSync(
  new URL("../node_modules/xxhash-wasm/workerd/xxhash.wasm", import.meta.url),
);
const moduleOf = (digits: string) =>
  Buffer.from(`0061736d01000000${digits.replaceAll(" ", "")}`, "hex");
const sectionOf = (id: string, digits: string) =>
  `${id} ${(digits.replaceAll(" ", "").length / 2).toString(16).padStart(2, "0")} ${digits}`;

function bytesOf(sections: Section[]) {
  const printed = print(wasm, sections);
  if (!printed.ok) throw new Error(`${printed.error.path}: ${printed.error.message}`);
  return new Uint8Array(printed.value);
}

function expectAsEngineSees(sections: Section[], bytes: Uint8Array) {
  const module = new WebAssembly.Module(new Uint8Array(bytes));
  const imports = sections.flatMap((section) => (section.kind === "import" ? section.value : []));
  const exports = sections.flatMap((section) => (section.kind === "export" ? section.value : []));
  expect(WebAssembly.Module.imports(module)).toMatchObject(
    imports.map(({ module, name, item }) => ({ module, name, kind: item.kind })),
  );
  expect(WebAssembly.Module.exports(module)).toMatchObject(
    exports.map(({ name, kind }) => ({ name, kind })),
  );
}

const names = fc.string({ unit: "grapheme", maxLength: 50 });
const valueTypes = fc.constantFrom("i32", "i64", "f32", "f64", "externref");
const limits = fc.record({
  min: fc.nat(200),
  max: fc.option(fc.integer({ min: 200, max: 60_000 }), { nil: undefined }),
  shared: fc.constant(false),
});
const items = fc.oneof(
  fc.constant({ kind: "function", value: { type: 0 } }),
  fc.constant({ kind: "tag", value: { type: 0 } }),
  limits.map((limits) => ({ kind: "table", value: { element: "funcref", limits } })),
  fc
    .record({ type: valueTypes, mutability: fc.constantFrom("const", "var") })
    .map((value) => ({ kind: "global", value })),
);

/** Modules that export again what they import. */
const modules = fc
  .tuple(
    fc.array(valueTypes),
    fc.array(fc.record({ module: names, name: names, item: items })),
    limits,
    names,
  )
  .map(([params, others, memory, name]) => {
    const imports = [...others, { module: "", name, item: { kind: "memory", value: memory } }];
    const exports = imports.map(({ name, item: { kind } }, at) => ({
      name: `${at}:${name}`,
      kind,
      index: imports.slice(0, at).filter(({ item }) => item.kind === kind).length,
    }));
    return [
      { kind: "type", value: [{ params, results: [] }] },
      { kind: "custom", value: { name: `x${name}`, data: Uint8Array.of(1) } },
      { kind: "import", value: imports },
      { kind: "export", value: exports },
    ] as Section[];
  });

describe.each(engines)("wasm, %s", (_, engine) => {
  const parser = engine(wasm);

  test("sees in a real module what the engine does, and prints it back", () => {
    const sections = parser.parseOrThrow(real);
    expect(sections.map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(["type", "export", "code"]),
    );
    expectAsEngineSees(sections, real);
    expect(bytesOf(sections)).toEqual(new Uint8Array(real));
  });

  test("prints modules that the engine reads alike", () => {
    const agrees = (sections: Section[]) => {
      expectAsEngineSees(sections, bytesOf(sections));
      expect(parser.parseOrThrow(bytesOf(sections))).toEqual(sections);
    };
    fc.assert(fc.property(modules, agrees), { seed: 1, numRuns: 60 });
  });

  test("reads padded sizes and 64-bit limits", () => {
    expect(parser.parseOrThrow(moduleOf("02 87 80 80 80 00 01 00 00 02 07 01 02"))).toMatchObject([
      { value: [{ item: { kind: "memory", value: { min: 1n, max: 2n, shared: true } } }] },
    ]);
  });

  const field = (type: unknown, mutability = "const") => ({ type, mutability });
  const empty = { fields: [] };

  test.each([
    ["5f 01 7f 00", { fields: [field("i32")] }],
    ["5f 02 78 01 77 00", { fields: [field("i8", "var"), field("i16")] }],
    ["5e 63 00 01", { element: field({ nullable: true, heap: 0 }, "var") }],
    ["5e 64 c0 00 00", { element: field({ nullable: false, heap: 64 }) }],
    ["5e 64 ff ff ff ff 0f 00", { element: field({ nullable: false, heap: 2 ** 32 - 1 }) }],
    ["60 01 63 70 01 70", { params: [{ nullable: true, heap: "func" }], results: ["funcref"] }],
    ["50 00 5f 00", { final: false, supertypes: [], type: empty }],
    ["4f 01 02 5f 00", { final: true, supertypes: [2], type: empty }],
    ["4e 00", { group: [] }],
    [
      "4e 02 5f 00 50 01 00 5f 00",
      { group: [empty, { final: false, supertypes: [0], type: empty }] },
    ],
  ])("reads the type %s, and prints it back", (digits, type) => {
    const bytes = moduleOf(sectionOf("01", `01 ${digits}`));
    const sections = parser.parseOrThrow(bytes);
    expect(sections).toEqual([{ kind: "type", value: [type] }]);
    expect(bytesOf(sections)).toEqual(new Uint8Array(bytes));
  });

  test.each([
    ["69", "exn", "exnref"],
    ["6a", "array", "arrayref"],
    ["6b", "struct", "structref"],
    ["6c", "i31", "i31ref"],
    ["6d", "eq", "eqref"],
    ["6e", "any", "anyref"],
    ["6f", "extern", "externref"],
    ["70", "func", "funcref"],
    ["71", "none", "nullref"],
    ["72", "noextern", "nullexternref"],
    ["73", "nofunc", "nullfuncref"],
    ["74", "noexn", "nullexnref"],
  ])("imports a table and a global of the heap type %s", (code, heap, element) => {
    const bytes = moduleOf(sectionOf("02", `02 00 00 01 ${code} 04 01 00 00 03 64 ${code} 00`));
    const sections = parser.parseOrThrow(bytes);
    expect(sections[0].value).toMatchObject([
      { item: { value: { element, limits: { min: 1n } } } },
      { item: { value: field({ nullable: false, heap }) } },
    ]);
    expect(bytesOf(sections)).toEqual(new Uint8Array(bytes));
  });

  test("reads 32-bit limits that are padded to 64 bits", () => {
    const bytes = moduleOf(sectionOf("02", `01 00 00 02 00 81 ${"80 ".repeat(8)} 00`));
    expect(parser.parseOrThrow(bytes)).toMatchObject([
      { value: [{ item: { value: { min: 1 } } }] },
    ]);
  });

  test.each([
    ["07 01 00 01 01 00", 11, "the type section may not follow the export section"],
    ["01 01 00 01 01 00", 11, "the type section may not follow the type section"],
    ["01 05 ff ff ff ff 0f", 15, "4294967295 items wanted"],
    ["01 02 01 5d", 11, "expected a type definition"],
    ["01 05 01 4e 01 4e 00", 13, "expected a function, struct or array type"],
    ["01 05 01 60 01 78 00", 13, "expected a value type"],
    ["01 05 01 5e 63 7f 00", 13, "heap type"],
    ["01 04 01 5e 7f 02", 13, "const"],
    ["02 07 01 00 00 01 7f 00 00", 14, "expected a reference type"],
    ["02 0a 01 00 00 02 00 80 80 80 80 10", 15, "32 bits"],
    ["0a 05 00", 10, "5 bytes wanted, 1 remains"],
    ["00 02 01 ff", 11, "invalid UTF-8"],
  ])("refuses %s", (digits, start, message) => {
    expect(errorOf(parser.parse(moduleOf(digits)))).toMatchObject({
      start,
      message: expect.stringContaining(message),
    });
  });
});

test("a printed module runs", () => {
  const module = new WebAssembly.Module(
    bytesOf([
      { kind: "type", value: [{ params: ["i32", "i32"], results: ["i32"] }] },
      { kind: "function", value: Uint8Array.of(1, 0) },
      { kind: "export", value: [{ name: "add", kind: "function", index: 0 }] },
      { kind: "code", value: Uint8Array.of(1, 7, 0, 0x20, 0, 0x20, 1, 0x6a, 0x0b) },
    ]),
  );
  expect((new WebAssembly.Instance(module).exports.add as CallableFunction)(2, 3)).toBe(5);
});

test("the command lists a module, or reports its fault", () => {
  const bytes = moduleOf(
    "01 05 01 60 01 7f 00 02 09 01 01 61 01 1b 02 01 01 02 07 05 01 01 6d 02 00 0b 01 00",
  );
  expect(cli.run([cli.file("a.wasm", bytes)]).stdout.split("\n")).toEqual([
    "type section:",
    "  0: (i32) -> ()",
    "import section:",
    '  "a" "\\u001b": memory, 1 to 2 pages',
    "export section:",
    '  "m": memory 0',
    "data section: 1 byte",
    "",
  ]);
  expect(cli.run([], "text")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("WebAssembly signature"),
  });
});

test("the command numbers types across groups, and shows references and 64-bit limits", () => {
  const types = "04 4e 02 50 00 5f 02 78 01 63 01 00 4f 01 00 5f 00 4e 00 5e 6e 01 60 01 64 6c 00";
  const imports = "04 00 00 01 63 02 05 01 02 00 00 02 04 01 00 00 03 64 00 01 00 00 04 00 03";
  const bytes = moduleOf(sectionOf("01", types) + sectionOf("02", imports));
  expect(cli.run([], bytes).stdout.split("\n")).toEqual([
    "type section:",
    "  recursive group:",
    "    0: sub struct {var i8, const (ref null 1)}",
    "    1: sub final 0 struct {}",
    "  recursive group:",
    "  2: array of var anyref",
    "  3: ((ref i31)) -> ()",
    "import section:",
    '  "" "": table, 1 to 2 of (ref null 2), 64-bit',
    '  "" "": memory, 1 or more pages, 64-bit',
    '  "" "": global, var (ref 0)',
    '  "" "": tag, type 3',
    "",
  ]);
});
