/** Spells out the characters that a terminal would obey, or that a reader could not see. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, spellOut);
}

/** `text` in double quotes, safe to show. No other space can be taken for the plain one. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\p{Cc}\p{Cf}]|[^\S ]/gu, spellOut);
}

function spellOut(char: string): string {
  return char.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}

export function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

/** At most 32 characters of `text`, quoted. */
export function excerpt(text: string): string {
  const head = [...text.slice(0, 64)].slice(0, 32).join("");
  return quote(head.length < text.length ? `${head}…` : head);
}
