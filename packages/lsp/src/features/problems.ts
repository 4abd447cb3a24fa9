import type { Finding } from "@pairsec/editing";
import type { CodeAction, CodeActionParams, Diagnostic } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { CodeActionKind, DiagnosticSeverity } from "../protocol.ts";

function severityOf({ severity }: Finding): DiagnosticSeverity {
  const { Warning: warning, Information: info, Hint: hint } = DiagnosticSeverity;
  return (
    { error: DiagnosticSeverity.Error, warning, info, hint }[severity] ?? DiagnosticSeverity.Error
  );
}

export function diagnosticOf(document: Document, finding: Finding): Diagnostic {
  const relatedInformation = finding.related.map((place) => ({
    location: { uri: document.uri, range: document.rangeOf(place) },
    message: place.message,
  }));
  return {
    range: document.rangeOf(finding),
    severity: severityOf(finding),
    message: finding.message,
    ...(relatedInformation.length ? { relatedInformation } : {}),
  };
}

/** The fixes of the problems that touch a range, and of those that the client names. */
export function quickFixes(document: Document, { range, context }: CodeActionParams): CodeAction[] {
  const kind = CodeActionKind.QuickFix;
  if (context.only && !context.only.some((wanted) => kind === wanted || !wanted)) return [];
  const places = [range, ...context.diagnostics.map((one) => one.range)].map((one) =>
    document.offsetsOf(one),
  );
  const isAsked = ({ start, end }: Finding): boolean =>
    places.some((place) => place.start <= end && place.end >= start);
  return document.findings
    .filter((finding) => finding.fix.length && isAsked(finding))
    .map((finding): CodeAction => {
      const edits = finding.fix.map((edit) => ({
        range: document.rangeOf(edit),
        newText: edit.text,
      }));
      const diagnostics = [diagnosticOf(document, finding)];
      return {
        title: finding.remedy,
        kind,
        diagnostics,
        isPreferred: true,
        edit: { changes: { [document.uri]: edits } },
      };
    });
}
