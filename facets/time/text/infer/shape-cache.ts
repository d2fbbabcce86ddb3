// Dates of one shape, such as `00.00.0000 00:00`, hold the digits of their ISO text in another order.
import { ASCII_ZERO } from '../../../numeric/plain-number.js';
import { daysInMonth } from '../../civil.js';
import type { ParseResult } from '../../../parse-error.js';
import { isAsciiDigit } from './shape.js';

/** Where each field of `2031-03-09T14:05:06` ends. */
enum End {
  year = 4,
  month = 7,
  day = 10,
  hour = 13,
  minute = 16,
  second = 19,
}

/** How the cells of one shape become ISO 8601. */
interface Transposition {
  /** The shape's code units. */
  readonly codes: readonly number[];
  /** For each of them, its place in `iso` if it is a digit, or else -1. */
  readonly places: readonly number[];
  /** The code units of the last cell's value. */
  readonly iso: number[];
}

/** How many shapes a column asks about. Cells of any others are read one by one. */
const MAX_SHAPES = 12;
const MAX_SHAPE_LENGTH = 30;
const ISO_SHAPE = '0000-00-00T00:00:00';
/** A date and perhaps a time to the minute or the second, with no word but ISO's T. */
const SHAPE = /^[^0\p{L}]*0+(?:(?:[^0\p{L}]+|T)0+){2,5}[^0\p{L}]*$/u;
const DATE_ORDERS = [
  [End.day, End.month, End.year],
  [End.month, End.day, End.year],
  [End.year, End.month, End.day],
];
const TIME_ORDER = [End.hour, End.minute, End.second];
/** Years outside these may be of another calendar, and are left to the facet. */
const FIRST_YEAR = 1900;
const LAST_YEAR = 2049;
/** The first is refused while the order is unsettled. The others try the ends of each field's range. */
const PROBES = ['2031-03-04T05:06:07', `${FIRST_YEAR}-01-01T00:00:00`, `${LAST_YEAR}-12-31T23:59:59`];

function codesOf(text: string): number[] {
  return Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
}

/** The transposition of a shape whose numbers are these fields, if they have the widths for it. */
function transpositionOf(shape: string, fields: readonly End[]): Transposition | undefined {
  const places = new Array<number>(shape.length).fill(-1);
  const runs = [...shape.matchAll(/0+/g)];
  for (const [i, { 0: run, index }] of runs.entries()) {
    const end = fields[i]!;
    if (end === End.year ? run.length !== End.year : run.length > 2) return undefined;
    for (let j = 0; j < run.length; j++) places[index + j] = end - run.length + j;
  }
  const iso = codesOf(ISO_SHAPE.slice(0, Math.max(...fields.slice(0, runs.length))));
  return { codes: codesOf(shape), places, iso };
}

/** The number in the two digits before `end`, or 0 if the text is shorter. */
function pairBefore(end: number, iso: readonly number[]): number {
  return end > iso.length ? 0 : (iso[end - 2]! - ASCII_ZERO) * 10 + iso[end - 1]! - ASCII_ZERO;
}

function isValid(iso: readonly number[]): boolean {
  const year = pairBefore(End.year - 2, iso) * 100 + pairBefore(End.year, iso);
  const month = pairBefore(End.month, iso);
  const day = pairBefore(End.day, iso);
  if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12) return false;
  if (day < 1 || day > daysInMonth(year, month)) return false;
  return (
    pairBefore(End.hour, iso) < 24 && pairBefore(End.minute, iso) < 60 && pairBefore(End.second, iso) < 60
  );
}

function transpose(cell: string, { codes, places, iso }: Transposition): string | undefined {
  if (cell.length !== codes.length) return undefined;
  for (let i = 0; i < codes.length; i++) {
    const code = cell.charCodeAt(i);
    const place = places[i]!;
    if (place < 0 ? code !== codes[i] : !isAsciiDigit(code)) return undefined;
    if (place >= 0) iso[place] = code;
  }
  if (!isValid(iso)) return undefined;
  // Spreading the codes takes longer than all the rest.
  return iso.length === End.day
    ? String.fromCharCode(
        iso[0]!,
        iso[1]!,
        iso[2]!,
        iso[3]!,
        iso[4]!,
        iso[5]!,
        iso[6]!,
        iso[7]!,
        iso[8]!,
        iso[9]!,
      )
    : String.fromCharCode(...iso);
}

/** The fast path of a parser that gives ISO 8601. It asks the parser once about each shape, and refuses nothing. */
export class ShapeCache {
  readonly #transpositions: Transposition[] = [];
  readonly #asked = new Set<string>();

  constructor(private readonly tryParse: (text: string) => ParseResult<string | null>) {}

  /** The value of a text, or `undefined` if it has to be read in full. */
  read(cell: string): string | undefined {
    const all = this.#transpositions;
    let value: string | undefined;
    for (let i = 0; value === undefined && i < all.length; i++) value = transpose(cell, all[i]!);
    return value;
  }

  /** Adds the shape of a text that had to be read in full. */
  add(cell: string): void {
    if (this.#asked.size >= MAX_SHAPES || cell.length > MAX_SHAPE_LENGTH) return;
    const shape = cell.replace(/\d/g, '0');
    if (this.#asked.has(shape)) return;
    this.#asked.add(shape);
    if (!SHAPE.test(shape)) return;
    const found = DATE_ORDERS.map((order) => transpositionOf(shape, [...order, ...TIME_ORDER])).find(
      (each) => each && PROBES.every((probe) => this.#agreesOn(probe, each)),
    );
    if (found) this.#transpositions.push(found);
  }

  /** Whether the full reader gives the same for a cell that has a probe's digits, as far as there is room. */
  #agreesOn(probe: string, transposition: Transposition): boolean {
    const { codes, places } = transposition;
    const cell = String.fromCharCode(
      ...codes.map((code, i) => (places[i]! < 0 ? code : probe.charCodeAt(places[i]!))),
    );
    const result = this.tryParse(cell);
    return result.ok && result.value === transpose(cell, transposition);
  }
}
