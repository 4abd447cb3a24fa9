/** A mistake in a grammar, as plain data. */
export interface Finding {
  code: "left-recursion" | "empty-loop" | "shadowed-branch" | "repeated-prefix" | "unprintable";
  /** The name of the rule that it is in, or `"start"` outside every rule. */
  rule: string;
  /** The rule, what is wrong, and the cure. */
  message: string;
}

/** What `check` looks for besides mistakes in parsing. */
export interface CheckOptions {
  /** Whether to report the parts that `print` cannot go through. */
  printable?: boolean | undefined;
}
