// A column's numbers have a few frames, such as `-… €` or `… CR`, each with one sign and one currency. The full
// parser is asked once what a frame means, and the texts that follow need only their digits read.
import { POWERS_OF_TEN } from '../../digits/round.js';
import { matchFrame } from '../../frames.js';
import type { Frame } from '../../frames.js';
import { plainDecimal } from '../../plain-decimal.js';
import { ASCII_ZERO, PlainNumber } from '../../plain-number.js';
import type { Refusal } from '../../../parse-error.js';

type Parser = (text: string) => { ok: true; value: string | null; currency?: string } | Refusal;

interface CellFrame extends Frame {
  readonly currency: string | undefined;
  /** Whether it adds to the digits what a value does: a minus or nothing. */
  readonly isCanonical: boolean;
}

/** How many frames a column asks about. Cells in any others are read one by one. */
const MAX_FRAMES = 12;
const FRAMED = /^(\D{0,12})\d(?:.{0,30}\d)?(\D{0,12})$/s;
/** The numbers that a frame is tried with. Some rules apply only to those with three digits after a mark. */
const PROBES = ['7', '1234567', '1,234', '1,234,567', '0.5', '1.234', '1,234.56'];

/** The fast path of a parser of numbers, amounts or percents. It refuses nothing. */
export class FrameCache {
  /** The value of the last text, as near as a double has it. */
  number = 0;
  /** The currency that it named. */
  currency: string | undefined;
  readonly #frames: CellFrame[] = [];
  readonly #asked = new Set<string>();
  readonly #plain: PlainNumber;
  readonly #scale: number;
  readonly #hasCanonicalPoint: boolean;
  readonly #probes: readonly string[];

  constructor(
    { kind, decimal = '', group = '' }: { kind: string; decimal?: string; group?: string },
    private readonly tryParse: Parser,
  ) {
    const marks = { point: decimal, separator: group, grouping: [3], grouped: true };
    this.#plain = new PlainNumber(marks, true);
    this.#scale = kind === 'percent' ? 2 : 0;
    this.#hasCanonicalPoint = decimal === '.';
    // A mark that the column has not settled, or that has several code units, is left to the full reader.
    const markFor = (mark: string): string => (mark === '.' ? decimal : group);
    this.#probes = PROBES.filter((probe) =>
      [...probe.replace(/\d/g, '')].every((mark) => markFor(mark).length === 1),
    ).map((probe) => probe.replace(/\D/g, markFor));
  }

  /** The value of a text, or `undefined` if it has to be read in full. */
  read(cell: string): string | undefined {
    const plain = this.#plain;
    const frame = matchFrame(cell, this.#frames, plain, ASCII_ZERO);
    if (frame === undefined) return undefined;
    // Leading zeros may make a code, and whether zero has a sign depends on the frame.
    if (hasLeadingZeroAt(cell, frame.prefix.length) || (plain.digits === 0 && frame.sign < 0))
      return undefined;
    this.currency = frame.currency;
    this.number = (frame.sign * plain.digits) / POWERS_OF_TEN[plain.places + this.#scale]!;
    const isCanonical =
      frame.isCanonical && !plain.isGrouped && (plain.places === 0 || this.#hasCanonicalPoint);
    return isCanonical ? cell : plainDecimal(frame.sign < 0, plain.digits, plain.places + this.#scale);
  }

  /** Adds the frame of a text that had to be read in full. */
  add(cell: string): void {
    const match = this.#asked.size < MAX_FRAMES ? FRAMED.exec(cell) : null;
    if (!match) return;
    const [, prefix = '', suffix = ''] = match;
    const key = `${prefix}0${suffix}`;
    if (this.#asked.has(key)) return;
    this.#asked.add(key);

    const results = this.#probes.map((probe) => this.tryParse(prefix + probe + suffix));
    const [first] = results;
    if (!first?.ok || first.value === null) return;
    const { currency } = first;
    const isNegative = first.value.startsWith('-');
    const agrees = results.every(
      (result, i) =>
        result.ok &&
        result.currency === currency &&
        result.value === this.#valueOf(this.#probes[i]!, isNegative),
    );
    const isCanonical = key === (isNegative ? '-0' : '0');
    if (agrees) this.#frames.push({ prefix, suffix, sign: isNegative ? -1 : 1, currency, isCanonical });
  }

  #valueOf(probe: string, isNegative: boolean): string | undefined {
    const plain = this.#plain;
    if (plain.scan(probe, 0) !== probe.length) return undefined;
    return plainDecimal(isNegative, plain.digits, plain.places + this.#scale);
  }
}

function hasLeadingZeroAt(cell: string, start: number): boolean {
  return cell.charCodeAt(start) === ASCII_ZERO && start + 1 < cell.length && /\d/.test(cell[start + 1]!);
}
