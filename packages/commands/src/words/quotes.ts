import { alt, type Parser, type Rejection, regex, reject, rule, terminated } from "@pairsec/core";
import { SPACE, wordEnd } from "./space.ts";

/** The characters that open each kind of quote, and those that close it. */
const QUOTES: readonly (readonly [open: string, close: string])[] = [
  ['"', '"'],
  ["'", "'"],
  ["“”„", "“”"],
  ["‘", "‘’"],
];

const OPENERS: string = "\"'“”„‘";

export function opensQuote(text: string): boolean {
  return text !== "" && OPENERS.includes(text[0]);
}

function closersOf(quoted: string): string {
  return QUOTES.find(([open]) => open.includes(quoted[0]))?.[1] ?? "";
}

/** A closed quotation, as typed. */
export const quotation: Parser<string> = /* @__PURE__ */ rule("quotation", anyQuotation);

function anyQuotation(): Parser<string> {
  const kinds = QUOTES.map(([open, close]): Parser<string> => {
    const plain = `[^${close}\\\\]*`;
    // Before a letter, a curly single quote is the apostrophe of ‘what’s up’.
    const isSingle = close.includes("’");
    const special = `\\\\[^]${isSingle ? "|’\\p{L}" : ""}`;
    const closing = `[${close}]${isSingle ? "(?<!’(?=\\p{L}))" : ""}`;
    const source = `[${open}]${plain}(?:(?:${special})${plain})*${closing}`;
    return regex(new RegExp(source, isSingle ? "u" : ""));
  });
  return alt(...kinds);
}

/** The content of a quotation that has been opened, and not yet closed. */
export function unquoteOpen(typed: string): string {
  const content = typed.slice(1);
  if (!content.includes("\\")) return content;
  const closers = closersOf(typed);
  return content.replace(/\\(.)/gs, (pair: string, char: string): string =>
    char === "\\" || closers.includes(char) ? char : pair,
  );
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

/** Whether `text`, typed as it is, is one word that cannot be taken for a flag or a quotation. */
export function isPlain(text: string): boolean {
  return /^(?!--|[-–—]\p{L}|[–—]\p{N})[^\s\x85]+$/u.test(text) && !opensQuote(text);
}

/** The word that stands for `text`, in quotes only if it needs them. */
export function spell(text: string): string {
  return isPlain(text) ? text : quote(text);
}

/** A word without quotes, which yields itself. */
export function bareWord(): Parser<string> {
  return regex(new RegExp(`[^${SPACE}${OPENERS}][^${SPACE}]*`));
}

/** A word in quotes, which yields their content. */
function quotedWord(): Parser<string> {
  return terminated(quotation, wordEnd).map(
    (typed: string): string => unquoteOpen(typed.slice(0, -1)),
    (text: string): string | Rejection =>
      typeof text === "string" ? quote(text) : reject("expected a string"),
  );
}

/** Any word, which yields its text. */
export const word: Parser<string> = /* @__PURE__ */ rule("word", () => quotedOr(bareWord()), {
  shownAs: () => alt(quotation, new RegExp(`[^${SPACE}]+`)),
});

/** A word in quotes, or else one that `bare` matches. */
export function quotedOr(bare: Parser<string>): Parser<string> {
  const plain = bare.map(
    (text: string): string => text,
    (text: string): string | Rejection =>
      typeof text === "string" && isPlain(text) ? text : reject(""),
  );
  return alt(plain, quotedWord());
}
