/** Spells out the characters that a terminal would obey, or that a reader could not see. */
export function escapeControls(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (char: string): string =>
    char.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
  );
}

/** `text` in double quotes, safe to show. */
export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

export function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, "0");
}

/** At most 32 characters of `text`, quoted. */
export function excerpt(text: string): string {
  const head = [...text.slice(0, 64)].slice(0, 32).join("");
  return quote(head.length < text.length ? `${head}…` : head);
}
