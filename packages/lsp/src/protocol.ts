// All that the server takes from the protocol's library at run time. The build makes one file of it, for both formats.
export {
  CodeActionKind,
  CompletionItemKind,
  CompletionTriggerKind,
  createConnection,
  DiagnosticSeverity,
  ErrorCodes,
  FoldingRangeKind,
  ResponseError,
  SymbolKind,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
export { TextDocument } from "vscode-languageserver-textdocument";
