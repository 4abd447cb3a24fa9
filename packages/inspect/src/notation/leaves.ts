import type { CharsNode, FieldNode, Leaf } from "@pairsec/core/graph";
import { soleCharacterOf } from "@pairsec/core/regex";
import { classSet, type SymbolSet } from "../language/symbols.ts";
import { ANY_BYTE, bytesSyntax, classSyntax, textSyntax } from "./characters.ts";
import { characterSyntax, opaqueRegex, regexSyntax } from "./regex.ts";
import { EMPTY, repeat, type Syntax, special } from "./syntax.ts";

/** To list what a function accepts is to ask it about all of Unicode, so only so many are listed. */
const MOST_SCANS = 12;

/** `scanned` holds the classes that have been asked about so far for this grammar. */
export function leafSyntax(node: Leaf, scanned: Set<SymbolSet>): Syntax {
  switch (node.kind) {
    case "literal":
      return textSyntax(node.text, node.pattern?.ignoreCase);
    case "chars":
      return repeat(oneOfClass(node, scanned), node);
    case "regex":
      return regexSyntax(node.pattern) ?? opaqueRegex(node.pattern);
    case "eof":
      return special("EOF", "the end of the input", "end of input");
    case "seed":
    case "succeed":
      return EMPTY;
    case "primitive":
      return special(
        node.label,
        `a custom parser: primitive "${node.label}"`,
        `custom: ${node.label}`,
      );
    case "held":
      if (!node.matches) return EMPTY;
      return special(
        node.label,
        `the text that the slot "${node.label}" holds`,
        `same ${node.label}`,
      );
    case "token":
      if (node.text) return textSyntax(node.text);
      if (/^\p{L}/u.test(node.label)) return special(node.label, "a token");
      return special("token", `a token of the kind ${node.label}`, node.label);
    case "field":
      return fieldSyntax(node);
  }
}

function oneOfClass({ chars, label }: CharsNode, scanned: Set<SymbolSet>): Syntax {
  const { source } = chars;
  const character = source && soleCharacterOf(source);
  if (character) return characterSyntax(character) ?? opaqueRegex(source);
  const set = classSet(chars);
  if (scanned.size < MOST_SCANS) scanned.add(set);
  const listed = scanned.has(set) ? classSyntax(set) : undefined;
  return listed ?? special("character", `one that passes a test: ${label}`, label);
}

const NUMBERS = { uint: "an unsigned integer", int: "a signed integer", float: "a float" } as const;

function fieldSyntax({ format, label }: FieldNode): Syntax {
  switch (format.type) {
    case "uint":
    case "int":
    case "float": {
      const size =
        format.size > 1
          ? `${format.size} bytes, ${format.littleEndian ? "little" : "big"}-endian`
          : "one byte";
      return special(label, `${NUMBERS[format.type]} of ${size}`);
    }
    case "leb128":
      return special(
        label,
        `${NUMBERS[format.signed ? "int" : "uint"]} of up to ${format.bits} bits, in LEB128`,
      );
    case "magic":
      return bytesSyntax(format.bytes, label);
    case "align":
      return special(
        label,
        `any bytes, up to a multiple of ${format.multiple} from the start of the window`,
      );
    case "bytes":
      return repeat(ANY_BYTE, { min: 0, max: Infinity });
    case "utf8":
      return special("utf8", "all the remaining bytes, as UTF-8", label);
    case "cstring":
      return special(label, "UTF-8 text, and a zero byte");
  }
}
