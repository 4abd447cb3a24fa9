import type { CompletionContext } from "@codemirror/autocomplete";
import {
  defineLanguageFacet,
  foldService,
  indentService,
  Language,
  LanguageSupport,
} from "@codemirror/language";
import { linter } from "@codemirror/lint";
import type { TextParser } from "@pairsec/core";
import { spelling } from "@pairsec/core/regex";
import { type EditorOptions, foldAt, type Lexicon, serviceOf } from "@pairsec/editing";
import { complete } from "./completion.ts";
import { indentationAt } from "./indentation.ts";
import { diagnosticsOf } from "./lint.ts";
import { GrammarParser } from "./parser.ts";
import { regionAt } from "./region.ts";
import { treeMaker } from "./trees.ts";

/**
 * Makes a language for CodeMirror 6 of a grammar: highlighting, errors with fixes, completion, folding, bracket
 * matching, indentation and comments. CodeMirror is a peer dependency.
 *
 * @example
 * ```ts
 * const { language } = languageSupport(between("[", sepBy(integer, ","), "]"));
 * language.parser.parse("[1,2").toString(); // => 'root("[",integer,",",integer,⚠)'
 * ```
 */
export function languageSupport(parser: TextParser, options?: EditorOptions): LanguageSupport {
  const data = defineLanguageFacet();
  const own = new GrammarParser(serviceOf("languageSupport", parser, options, treeMaker(data)));
  const { lexicon } = own.service.workshop;
  const language = new Language(data, own, [
    data.of({
      commentTokens: lexicon.comments,
      indentOnInput: reindentingPattern(lexicon),
      autocomplete: (context: CompletionContext) => complete(own, context),
    }),
    indentService.of((context, pos) => {
      const region = regionAt(own, context.state, pos);
      return region && indentationAt(region, lexicon, context, pos);
    }),
    foldService.of((state, from, to) => {
      const region = regionAt(own, state, to);
      const fold = region && foldAt(region.root, state.doc, { from, to });
      // What reaches the end of a tree that is not yet whole may go on.
      const isCut = region && !region.isWhole && fold?.to === region.root.end;
      return fold && !isCut ? { from: fold.from, to: fold.to } : null;
    }),
  ]);
  return new LanguageSupport(
    language,
    linter(({ state }) => diagnosticsOf(own, state)),
  );
}

/** Matches a line that is a closer or a keyword so far; or one letter more, which shows that it was a name after all. */
function reindentingPattern({ keywords, pairs }: Lexicon): RegExp {
  const closers = [...pairs].flatMap(([open, all]) => [...all].filter((close) => close !== open));
  const anyOf = (texts: Iterable<string>): string =>
    Array.from(texts, (text) => spelling(text).source).join("|") || "[]";
  return new RegExp(`^\\s*(?:${anyOf(closers)}|(?:${anyOf(keywords)})\\w?)$`, "u");
}
