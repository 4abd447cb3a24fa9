import { alt, between, literal, many, type Parser, preceded, recognize, regex } from "pairsec";
import { brackets, verbatim } from "pairsec/language";

const ESCAPES = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** `\u` and four digits or a pair of them, or any number of digits in braces. Halves must pair up. */
const unicode: Parser<string> = regex(
  /u\{[\da-fA-F]{1,8}\}|u[dD][89abAB][\da-fA-F]{2}\\u[\da-fA-F]{4}|u[\da-fA-F]{4}/,
)
  .map(
    (text) => text.split("\\").map((digits) => Number.parseInt(digits.replace(/[u{}]/g, ""), 16)),
    ([code]) => `u{${code.toString(16)}}`,
  )
  .filter(
    (codes) => codes[0] <= 0x10ffff && !/\p{Cs}/u.test(String.fromCodePoint(...codes)),
    "this is no character",
  )
  .map(
    (codes) => String.fromCodePoint(...codes),
    (char) => [char.codePointAt(0) ?? 0],
  );

const escaped = alt(
  ...Object.entries(ESCAPES).map(([name, char]) => literal(name).as(char)),
  unicode,
).label("escape sequence");

export const quotedString: Parser<string> = verbatim(
  between('"', many(alt(/[^"\\\r\n\p{Cs}]+/u, preceded("\\", escaped))), '"'),
)
  .map(
    (pieces) => pieces.join(""),
    (text) => text.match(/[^"\\\r\n]+|./gs) ?? [],
  )
  .label("string");

export const blockString: Parser<string> = verbatim(
  brackets('"""', recognize(many(/[^"\\\p{Cs}]+|\\(?:""")?|"(?!"")/u)), '"""'),
)
  .map(dedented, enclosed)
  .label("string");

/** A block string loses the indentation that its later lines share, and its blank lines at both ends. */
function dedented(raw: string): string {
  const lines = raw.replaceAll('\\"""', '"""').split(/\r\n?|\n/);
  const indents = lines.map((line) => line.search(/[^ \t]/));
  const shared = indents
    .slice(1)
    .reduce((least, own) => (own < 0 ? least : Math.min(least, own)), Infinity);
  const hasText = indents.map((indent) => indent >= 0);
  return lines
    .map((line, index) => (index ? line.slice(shared) : line))
    .slice(Math.max(hasText.indexOf(true), 0), hasText.lastIndexOf(true) + 1)
    .join("\n");
}

/** The raw text of a block string. It begins with a line break, unless its lines would then share an indentation. */
function enclosed(text: string): string {
  const raw = text.replaceAll('"""', '\\"""');
  if (!/\n|["\\]$/.test(raw)) return raw;
  return `${/(?:^|\n)[^ \t\n]/.test(raw) ? "\n" : ""}${raw}\n`;
}
