// How the peers turn tokens into values. All do the whole job: escapes, and a safe `__proto__`.

export type JsonObject = Record<string, unknown>;

export const stringPattern = String.raw`"[^"\\\x00-\x1f]*(?:\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\x00-\x1f]*)*"`;
export const numberPattern = String.raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;

export const escapes: Readonly<Record<string, string>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/** The value of a valid string token. */
export function unquote(token: string): string {
  const body = token.slice(1, -1);
  return body.includes("\\") ? body.replace(/\\(?:u.{4}|.)/g, decodeEscape) : body;
}

function decodeEscape(sequence: string): string {
  if (sequence.length === 2) return escapes[sequence[1]];
  return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
}

export function setMember(object: JsonObject, key: string, value: unknown): void {
  if (key !== "__proto__") {
    object[key] = value;
    return;
  }
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** `Object.fromEntries` gives the same, more slowly. */
export function toObject(members: readonly (readonly [string, unknown])[]): JsonObject {
  const object: JsonObject = {};
  for (const member of members) setMember(object, member[0], member[1]);
  return object;
}
