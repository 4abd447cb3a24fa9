import { type Service, TOKEN_CLASSES } from "@pairsec/editing";
import type {
  ClientCapabilities,
  Connection,
  ServerCapabilities,
  TextDocumentIdentifier,
} from "vscode-languageserver";
import { Document } from "./document.ts";
import { completionItems, triggersOf } from "./features/completion.ts";
import { flattened, outline } from "./features/outline.ts";
import { diagnosticOf, quickFixes } from "./features/problems.ts";
import { foldingRanges, selectionRange } from "./features/ranges.ts";
import { semanticTokens } from "./features/tokens.ts";
import { CodeActionKind, ErrorCodes, ResponseError, TextDocumentSyncKind } from "./protocol.ts";

/** Changes that come closer together than this get one list of diagnostics. */
const PAUSE_MS = 10;

function capabilitiesOf({ workshop }: Service): ServerCapabilities {
  const legend = { tokenTypes: [...TOKEN_CLASSES], tokenModifiers: [] };
  return {
    positionEncoding: "utf-16",
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    semanticTokensProvider: { legend, full: true, range: true },
    completionProvider: { triggerCharacters: triggersOf(workshop.lexicon) },
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    documentSymbolProvider: true,
  };
}

export function listen(connection: Connection, service: Service): void {
  const documents = new Map<string, Document>();
  const timers = new Map<string, NodeJS.Timeout>();
  let client: ClientCapabilities | undefined;
  let isShutDown = false;

  const log = (error: unknown): void =>
    connection.console.error((error instanceof Error && error.stack) || String(error));

  const publishSoon = (document: Document): void => {
    const { uri } = document;
    const publish = async (): Promise<void> => {
      const diagnostics = document.findings.map((finding) => diagnosticOf(document, finding));
      await connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    };
    clearTimeout(timers.get(uri));
    timers.set(
      uri,
      setTimeout(() => publish().catch(log), PAUSE_MS),
    );
  };

  /** Makes the handler of a request about a document. One that is not open has no answer. */
  const about =
    <Params extends { textDocument: TextDocumentIdentifier }, T>(
      answer: (document: Document, params: Params) => T,
    ) =>
    (params: Params): T | null => {
      if (!client) throw new ResponseError(ErrorCodes.ServerNotInitialized, "not yet initialized");
      if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "already shut down");
      const document = documents.get(params.textDocument.uri);
      return document ? answer(document, params) : null;
    };

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: capabilitiesOf(service), serverInfo: { name: "pairsec" } };
  });
  connection.onShutdown(() => {
    isShutDown = true;
    for (const timer of timers.values()) clearTimeout(timer);
  });

  connection.onDidOpenTextDocument(({ textDocument }) => {
    if (!client || isShutDown) return;
    const document = new Document(service, textDocument, log);
    documents.set(document.uri, document);
    publishSoon(document);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const document = documents.get(uri);
    if (!document || isShutDown) return;
    document.update(contentChanges, version);
    publishSoon(document);
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    if (documents.delete(uri)) connection.sendDiagnostics({ uri, diagnostics: [] }).catch(log);
  });

  connection.onCompletion(about(completionItems));
  connection.onCodeAction(about(quickFixes));
  connection.languages.semanticTokens.on(about((document) => semanticTokens(document)));
  connection.languages.semanticTokens.onRange(
    about((document, { range }) => semanticTokens(document, range)),
  );
  connection.onFoldingRanges(
    about((document) =>
      foldingRanges(document, client?.textDocument?.foldingRange?.lineFoldingOnly === true),
    ),
  );
  connection.onSelectionRanges(
    about((document, { positions }) => positions.map((one) => selectionRange(document, one))),
  );
  connection.onDocumentSymbol(
    about((document) => {
      const takesTrees = client?.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return takesTrees ? outline(document) : flattened(document.uri, outline(document));
    }),
  );
  connection.listen();
}
