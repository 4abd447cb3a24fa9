import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { syntaxOf } from "./syntax.ts";

/** Whether what `pattern` matches may depend on the text around the match. */
export function hasAssertions(pattern: RegExp): boolean {
  return assertionsOf(pattern).length > 0;
}

/** A regex for all the text that `pattern` could match in some place, if that depends on the place. */
export function withoutContext(pattern: RegExp): RegExp | undefined {
  const assertions = assertionsOf(pattern);
  if (!assertions.length) return undefined;
  // Each assertion is made optional, not taken out, so that groups keep their numbers.
  const source = assertions.reduceRight(
    (text, { start, end, raw }) => `${text.slice(0, start)}(?:${raw}|)${text.slice(end)}`,
    pattern.source,
  );
  return new RegExp(`(?:${source})(?![\\s\\S])`, pattern.flags);
}

/** The outermost assertions, in order. */
function assertionsOf(pattern: RegExp): AST.Assertion[] {
  const found: AST.Assertion[] = [];
  const syntax = syntaxOf(pattern);
  const onAssertionEnter = (assertion: AST.Assertion): void => {
    if (assertion.start >= (found.at(-1)?.end ?? 0)) found.push(assertion);
  };
  if (syntax) visitRegExpAST(syntax, { onAssertionEnter });
  return found;
}
