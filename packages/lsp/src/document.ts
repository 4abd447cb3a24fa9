import {
  Builder,
  type Finding,
  findingsOf,
  type Line,
  type Lines,
  type Log,
  type Reading,
  type Service,
  type Shape,
  Spot,
  type Unit,
} from "@pairsec/editing";
import type {
  Position,
  Range,
  TextDocumentContentChangeEvent,
  TextDocumentItem,
} from "vscode-languageserver";
import { type Change, withChange } from "./changes.ts";
import { TextDocument } from "./protocol.ts";

/** An open file. It is read when it is asked about, so many changes in a row cost one parse. */
export class Document implements Lines {
  readonly service: Service;
  readonly log: Log;
  private readonly content: TextDocument;
  private last: Reading | undefined;
  private changes: Change[] = [];
  private known: { unit?: Unit; findings?: Finding[] } = {};

  constructor(service: Service, { uri, languageId, version, text }: TextDocumentItem, log: Log) {
    this.service = service;
    this.log = log;
    this.content = TextDocument.create(uri, languageId, version, text);
  }

  get uri(): string {
    return this.content.uri;
  }

  get version(): number {
    return this.content.version;
  }

  get text(): string {
    return this.content.getText();
  }

  update(events: readonly TextDocumentContentChangeEvent[], version: number): void {
    for (const event of events) {
      const { text } = event;
      const { start, end } =
        "range" in event && event.range
          ? this.offsetsOf(event.range)
          : { start: 0, end: this.text.length };
      this.changes = withChange(this.changes, { start, end, growth: text.length - (end - start) });
      // A range may lie past the end of a line or of the text, where the library would lose count of the lines.
      TextDocument.update(this.content, [{ range: this.rangeOf({ start, end }), text }], version);
    }
    TextDocument.update(this.content, [], version);
    this.known = {};
  }

  get reading(): Reading {
    const { last, text } = this;
    let shift = 0;
    const edits = this.changes.flatMap(({ start, end, growth }) => {
      const from = start + shift;
      shift += growth;
      return last?.difference(start, end, text.slice(from, end + shift)) ?? [];
    });
    this.changes = [];
    this.last = last?.edited(edits) ?? this.service.read(text);
    return this.last;
  }

  get unit(): Unit {
    this.known.unit ??= new Builder(this.service.workshop, this.reading).finish();
    return this.known.unit;
  }

  get root(): Spot {
    return new Spot(this.service.workshop.sorts, this.unit.shape as Shape, 0);
  }

  get findings(): Finding[] {
    this.known.findings ??= findingsOf(this.reading, this.service.options, this.log);
    return this.known.findings;
  }

  offsetOf(position: Position): number {
    return this.content.offsetAt(position);
  }

  positionOf(offset: number): Position {
    return this.content.positionAt(offset);
  }

  offsetsOf(range: Range): { start: number; end: number } {
    const [start, end] = [this.offsetOf(range.start), this.offsetOf(range.end)];
    return { start: Math.min(start, end), end: Math.max(start, end) };
  }

  rangeOf({ start, end }: { start: number; end: number }): Range {
    return { start: this.positionOf(start), end: this.positionOf(end) };
  }

  get lineCount(): number {
    return this.content.lineCount;
  }

  /** By its number, from 0. */
  line(line: number): Line {
    return {
      from: this.offsetOf({ line, character: 0 }),
      to: this.offsetOf({ line, character: Infinity }),
    };
  }

  lineAt(offset: number): Line {
    return this.line(this.positionOf(offset).line);
  }

  sliceString(from: number, to: number): string {
    return this.text.slice(from, to);
  }
}
