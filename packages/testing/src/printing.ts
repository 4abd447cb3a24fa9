import { type Parser, type PrintError, type PrintOptions, print } from "@pairsec/core";

/** What `print` gives for a value of any type. It throws at a refusal. */
export function printed<I>(parser: Parser<unknown, I>, value: unknown, options?: PrintOptions): I {
  const result = print(parser, value, options);
  if (!result.ok) throw new Error(`refused at [${result.error.path}]: ${result.error.message}`);
  return result.value;
}

/** The refusal of a value of any type. It throws if the value is printed. */
export function refusal<I>(
  parser: Parser<unknown, I>,
  value: unknown,
  options?: PrintOptions,
): PrintError {
  const result = print(parser, value, options);
  if (result.ok) throw new Error(`expected a refusal, but printed ${result.value}`);
  return result.error;
}

export const unverified: PrintOptions = { verify: false };
