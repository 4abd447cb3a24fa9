import { type Choice, choicesAt, type Lexicon } from "@pairsec/editing";
import type { CompletionItem, CompletionParams } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { CompletionItemKind, CompletionTriggerKind } from "../protocol.ts";

/** The marks that begin a keyword, as `$` may. An editor asks by itself only after a letter. */
export function triggersOf({ keywords }: Lexicon): string[] {
  return [...new Set([...keywords].flatMap((text) => /^[\p{P}\p{S}]/u.exec(text) ?? []))];
}

function kindOf({ source }: Choice): CompletionItemKind {
  const {
    Value: suggestion,
    Keyword: keyword,
    Variable: name,
    Operator: symbol,
  } = CompletionItemKind;
  return { suggestion, keyword, name, symbol }[source];
}

export function completionItems(
  document: Document,
  { position, context }: CompletionParams,
): CompletionItem[] {
  const cursor = document.offsetOf(position);
  const isAsked = context?.triggerKind !== CompletionTriggerKind.TriggerCharacter;
  const request = { reading: document.reading, cursor, isAsked, root: () => document.unit };
  const { from, to } = document.lineAt(cursor);
  return (
    choicesAt(request, document.service.options, document.log)
      // The protocol allows an item to replace only a part of one line.
      .filter(({ start, end }) => start >= from && end <= to)
      .map((choice, index) => ({
        label: choice.text,
        kind: kindOf(choice),
        detail: choice.label,
        sortText: String(index).padStart(6, "0"),
        textEdit: { range: document.rangeOf(choice), newText: choice.text },
      }))
  );
}
