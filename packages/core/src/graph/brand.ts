// The ESM and CommonJS builds each have a copy of every error class, and each must know the other's
// errors. They do so by a registered symbol, which an error of the same name does not have.

const keyOf = (name: string): symbol => Symbol.for(`pairsec.${name}`);

/** Marks `error` as made by a copy of the class `name`, and returns that name. */
export function branded(error: Error, name: string): string {
  Object.defineProperty(error, keyOf(name), { value: true });
  return name;
}

/** `value instanceof asked`, where `asked` is `own`, the class called `name`, or a subclass of it. */
export function isInstance(
  value: unknown,
  asked: { prototype: Error },
  own: { prototype: Error },
  name: string,
): boolean {
  if (Object.prototype.isPrototypeOf.call(asked.prototype, value as object)) return true;
  return asked === own && keyOf(name) in Object(value);
}
