import type { Section } from "./grammar.ts";
import type { Limits } from "./limits.ts";
import type { Definition, Field, Subtype } from "./types.ts";

/** Describes a section, and each of the types, imports or exports in it. */
export function linesFor({ kind, value }: Section): string[] {
  const list = (items: string[]): string[] => [
    `${kind} section:`,
    ...items.map((item) => `  ${item}`),
  ];
  switch (kind) {
    case "custom":
      return [`custom section ${JSON.stringify(value.name)}: ${sizeOf(value.data)}`];
    case "type":
      return list(typeLines(value));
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

/** Each type of a group has an index, and the group itself has none. */
function typeLines(definitions: readonly Definition[]): string[] {
  let index = 0;
  const numbered = (type: Subtype): string => `${index++}: ${subtypeText(type)}`;
  return definitions.flatMap((definition) =>
    "group" in definition
      ? ["recursive group:", ...definition.group.map((type) => `  ${numbered(type)}`)]
      : numbered(definition),
  );
}

function subtypeText(type: Subtype): string {
  if ("supertypes" in type)
    return [type.final ? "sub final" : "sub", ...type.supertypes, subtypeText(type.type)].join(" ");
  if ("fields" in type) return `struct {${type.fields.map(fieldText).join(", ")}}`;
  if ("element" in type) return `array of ${fieldText(type.element)}`;
  return `(${type.params.map(typeText).join(", ")}) -> (${type.results.map(typeText).join(", ")})`;
}

function fieldText({ mutability, type }: Field): string {
  return `${mutability} ${typeText(type)}`;
}

function typeText(type: Field["type"]): string {
  return typeof type === "string" ? type : `(ref ${type.nullable ? "null " : ""}${type.heap})`;
}

type Item = Extract<Section, { kind: "import" }>["value"][number]["item"];

function detailsOf({ kind, value }: Item): string {
  if (kind === "table") return limitsText(value.limits, `of ${typeText(value.element)}`);
  if (kind === "memory") return limitsText(value, "pages");
  return kind === "global" ? fieldText(value) : `type ${value.type}`;
}

function limitsText({ min, max, shared }: Limits, unit: string): string {
  const range = max === undefined ? `${min} or more` : `${min} to ${max}`;
  return `${range} ${unit}${typeof min === "bigint" ? ", 64-bit" : ""}${shared ? ", shared" : ""}`;
}
