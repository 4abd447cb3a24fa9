/** Freezes a value and all that it holds, as some stores of state do. */
export function deepFreeze<T>(value: T): T {
  if (Object(value) !== value || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value as object)) deepFreeze(value[key as keyof T]);
  return value;
}
