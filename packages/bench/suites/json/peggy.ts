// Tokens are named, which turns off the tracking of expectations inside them, and are captured whole
// with `$`. The cache stays off, since this grammar hardly backtracks.
import peggy from "peggy";
import { toObject, unquote } from "./values.ts";

const parser = peggy.generate(String.raw`
json = _ @value

value = @(string / number / object / array / true / false / null) _

object = "{" _ members:member|.., "," _| "}" { return options.toObject(members); }
member = @string _ ":" _ @value
array = "[" _ @value|.., "," _| "]"

true = "true" { return true; }
false = "false" { return false; }
null = "null" { return null; }

string "string" = token:$('"' ([^"\\\0-\x1f]+ / escape)* '"') { return options.unquote(token); }
escape = "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|)

number "number" = token:$("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) {
  return Number(token);
}

_ "space" = [ \t\n\r]*
`);

export const parse = (text: string): unknown => parser.parse(text, { toObject, unquote });
