// Makes the shape of a text, from left to right and a few pieces at a time, so that an editor can stop it anywhere.
import { Fixes, type Piece } from "@pairsec/syntax/insides";
import type { TokenClass } from "../options.ts";
import type { Reading } from "../reading.ts";
import { Row } from "./row.ts";
import type { Shape, Unit } from "./shape.ts";
import type { Sort } from "./sorts.ts";
import type { Setting, Workshop } from "./workshop.ts";

/** A branch, a run or some skipped text whose children are being made. */
interface Frame {
  readonly piece: Piece;
  readonly rest: Iterator<Piece>;
  /** Absent where the children go straight into the row of the frame around it. */
  readonly sort: Sort | undefined;
  readonly row: Row;
  readonly setting: Setting;
  readonly unit: Unit;
  /** How many frames there are from that of its unit. */
  readonly depth: number;
}

/** Editors walk a tree by recursion, and a chain of operators is as deep as it is long. */
const MOST_DEPTH = 200;

export class Builder {
  /** The root, once it is whole. */
  result: Unit | undefined;
  /** Where the last piece that was made ends. */
  pos: number = 0;
  private readonly workshop: Workshop;
  private readonly reading: Reading;
  private readonly childrenOf: (parent: Piece) => Piece[];
  private readonly holes: Fixes;
  private readonly frames: Frame[] = [];

  /** `holes` are the stretches of an editor's document that the text leaves out. The shape has the offsets of the document. */
  constructor(workshop: Workshop, reading: Reading, holes: Fixes = new Fixes([])) {
    const [root, childrenOf] = reading.open();
    this.workshop = workshop;
    this.reading = reading;
    this.childrenOf = childrenOf;
    this.holes = holes;
    const sort = workshop.sorts.of({ ...root, role: "root" });
    const setting = { owner: root.kind, field: undefined, style: undefined, isQuoted: false };
    this.enter(root, sort, new Row(workshop, 0), setting, undefined);
  }

  /** Goes on for `count` pieces, or until it has reached `stop`. */
  advance(count: number, stop: number = Infinity): void {
    for (let left = count; left > 0 && !this.result && this.pos < stop; left--) {
      const frame = this.frames[this.frames.length - 1];
      const { done, value } = frame.rest.next();
      if (done) this.leave(frame);
      else this.add(value, frame);
    }
  }

  finish(): Unit {
    this.advance(Infinity);
    return this.result as Unit;
  }

  /** The shape so far, with all that is open ended where the builder stands. It may then go on. */
  cut(): Shape {
    let inner: [Shape, number] | undefined;
    for (const { sort, row } of [...this.frames].reverse()) {
      if (!sort) continue;
      const copy = row.copy();
      if (inner) copy.add(...inner);
      inner = [copy.close(sort, Math.max(this.pos, row.start)), row.start];
    }
    return (inner as [Shape, number])[0];
  }

  private add(piece: Piece, frame: Frame): void {
    const { workshop, holes } = this;
    const { row, setting, unit, depth } = frame;
    const { role, kind, field } = piece;
    const start = holes.startOf(piece.start);
    const end = Math.max(holes.endOf(piece.end), start);
    if (role === "run") {
      const isQuoted = row.quotes();
      const own = { owner: setting.owner, field, style: setting.style, isQuoted };
      const known = this.isShared(piece) && workshop.recall(piece.key as object, own);
      if (known) {
        row.add(known.shape as Shape, start);
        unit.inner.push(known);
        this.pos = end;
      } else
        this.enter(
          piece,
          workshop.sorts.of(piece),
          new Row(workshop, start, isQuoted),
          own,
          undefined,
        );
      return;
    }
    const style = workshop.styleOf(piece, setting.owner) ?? setting.style;
    if (role === "branch" || role === "skipped") {
      // In a string, a branch of one or two pieces is some text or an escape, and a longer one is a hole.
      const isQuoted = role === "branch" && row.quotes() && this.childrenOf(piece).length < 3;
      const own = { owner: kind, field, style, isQuoted };
      if (depth === MOST_DEPTH) this.enter(piece, undefined, row, own, unit, depth);
      else
        this.enter(
          piece,
          workshop.sorts.of(piece),
          new Row(workshop, start, isQuoted),
          own,
          unit,
          depth + 1,
        );
      return;
    }
    this.pos = end;
    const text = role === "missing" ? kind : this.reading.slice(piece.start, piece.end);
    if (!text.trim()) return;
    let nature: TokenClass | undefined = "comment";
    const isQuoted = row.quotes(piece.isLiteral ? text : undefined);
    if (role !== "comment") nature = isQuoted ? "string" : workshop.natureOf(piece, text);
    if (nature === "variable" && role === "token") noteName(unit, kind, text);
    const sort = workshop.sorts.of(piece, nature, role === "comment" ? nature : (style ?? nature));
    row.addLeaf(sort, start, end, text, piece.isLiteral);
  }

  private isShared({ key, start, end }: Piece): boolean {
    return key !== undefined && !this.holes.within(start, end).length;
  }

  /** Without a `unit`, it begins one. */
  private enter(
    piece: Piece,
    sort: Sort | undefined,
    row: Row,
    setting: Setting,
    unit: Unit | undefined,
    depth: number = 0,
  ): void {
    const rest =
      piece.role === "skipped"
        ? this.workshop.guess(this.reading.slice(piece.start, piece.end), piece.start)
        : this.childrenOf(piece).values();
    const own = unit ?? { shape: undefined, names: new Map(), inner: [] };
    this.frames.push({ piece, rest, sort, row, setting, unit: own, depth });
  }

  private leave({ piece, sort, row, setting, unit, depth }: Frame): void {
    this.frames.pop();
    const outer = this.frames.at(-1);
    this.pos = outer
      ? Math.max(this.holes.endOf(piece.end), row.start)
      : this.holes.startOf(piece.end);
    if (!sort) return;
    const shape = row.close(sort, this.pos);
    outer?.row.add(shape, row.start);
    if (depth) return;
    unit.shape = shape;
    if (outer) outer.unit.inner.push(unit);
    else this.result = unit;
    if (this.isShared(piece)) this.workshop.remember(piece.key as object, setting, unit);
  }
}

function noteName({ names }: Unit, kind: string, text: string): void {
  const own = names.get(kind) ?? new Set<string>();
  // A slice would keep all of the text that it was cut from.
  if (!own.has(text)) names.set(kind, own.add(` ${text}`.slice(1)));
}
