/** `text` as a literal that may stand in a script of any page, in any encoding. It has no spaces. */
export function stringLiteral(text: string): string {
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[ <\x7f-\uffff]/g, escaped);
}
