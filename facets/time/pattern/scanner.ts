// Reads text by a compiled pattern, as strptime does. The everyday API and chrono refine it.
import { END, peekCodePoint, unitsOf } from '../../cursor.js';
import type { Cursor } from '../../cursor.js';
import type { FacetSource } from '../../facet.js';
import { excerpt } from '../../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { whiteSpaceOf } from '../../white-space.js';
import { exactTreeOf } from './name-sets.js';
import type { NameSet } from './name-sets.js';
import { foldCase, NO_NAME } from './name-tree.js';
import type { TimeNode } from './node.js';
import { ScannedFields } from './scanned-fields.js';
import { Field, Kind } from './specifiers.js';

/** What a method that reads a value gives where there is none. */
export const NO_VALUE = -1;

/** The digits of the last second of a `Date`. */
const EPOCH_DIGITS = 13;

/** Whether a node is a number. Two in a row are told apart only by their widths. */
export function isNumeric(node: TimeNode | undefined): boolean {
  return node?.kind === Kind.number || node?.kind === Kind.fraction || node?.kind === Kind.eraYear;
}

/** Looks ahead in the input and never consumes it: the caller skips `position` code units afterwards. */
export class TimeScanner {
  position = 0;
  /** How many digits {@link TimeScanner.readDigits} last read. */
  protected digitCount = 0;

  constructor(
    protected readonly input: Cursor,
    protected readonly locale: FacetSource,
    readonly scanned = new ScannedFields(),
  ) {}

  /** Reads each node in turn, and stops where one fails. */
  scan(nodes: readonly TimeNode[]): boolean {
    for (let i = 0; i < nodes.length; i++) {
      if (!this.readNode(nodes[i]!)) return false;
    }
    return true;
  }

  protected readNode(node: TimeNode): boolean {
    if (node.calendar) this.scanned.calendar = node.calendar;
    if (node.eras.length > 0) this.scanned.eras = node.eras;
    switch (node.kind) {
      case Kind.literal:
        return this.readLiteral(node);
      case Kind.number:
      case Kind.eraYear:
        return (node.names !== undefined && this.attempt(() => this.readName(node))) || this.readNumber(node);
      case Kind.name:
      case Kind.eraName:
        return this.readName(node);
      case Kind.alias:
      case Kind.localePattern:
        return this.scan(node.children[0]!);
      case Kind.eraPattern:
        return this.#readEra(node);
      case Kind.offset:
        return this.readOffset(node);
      case Kind.gmtOffset:
      case Kind.zone:
        return this.readZone(node);
      default:
        return this.refuse(node.specifier.noun);
    }
  }

  /** Called with what should have stood at `position`. */
  protected refuse(_expected: string, _outOfRange?: boolean): false {
    return false;
  }

  /** Keeps a field. A later one replaces an earlier one. */
  protected store(field: Field, value: number, start: number): boolean {
    this.scanned.set(field, value, start);
    return true;
  }

  /** Runs `read`, and undoes it if it fails. */
  protected attempt(read: () => boolean): boolean {
    const { position } = this;
    const { seen } = this.scanned;
    if (read()) return true;
    this.position = position;
    this.scanned.seen = seen;
    return false;
  }

  /** The next code point. */
  protected peek(): number {
    return peekCodePoint(this.input, this.position);
  }

  /** Passes the next character if it is this ASCII one. */
  protected accept(character: string): boolean {
    if (this.peek() !== character.charCodeAt(0)) return false;
    this.position++;
    return true;
  }

  /** Passes white space, up to the limit on what is held as one value. */
  protected skipSpace(): void {
    const space = whiteSpaceOf(this.locale);
    while (this.position < MAX_TEXT_LENGTH && space.has(this.peek())) this.position += unitsOf(this.peek());
  }

  protected readLiteral(node: TimeNode): boolean {
    return this.readText(node.text);
  }

  /** White space matches any amount of it, and other characters match in either case. */
  readText(text: string): boolean {
    const space = whiteSpaceOf(this.locale);
    for (const character of text) {
      const code = character.codePointAt(0)!;
      if (space.has(code)) this.skipSpace();
      else if (foldCase(this.peek()) === foldCase(code)) this.position += unitsOf(code);
      else return this.refuse(excerpt(character));
    }
    return true;
  }

  /** The value of a digit, or {@link NO_VALUE}. */
  protected digitValue(code: number, node: TimeNode): number {
    if (code >= 0x30 && code <= 0x39) return code - 0x30;
    return code === END || node.digits === undefined ? NO_VALUE : node.digits.valueOf(code);
  }

  /** The value of up to `most` digits. */
  protected readDigits(node: TimeNode, most: number): number {
    let value = 0;
    for (this.digitCount = 0; this.digitCount < most; this.digitCount++) {
      const code = this.peek();
      const digit = this.digitValue(code, node);
      if (digit === NO_VALUE) break;
      value = value * 10 + digit;
      this.position += unitsOf(code);
    }
    return value;
  }

  /** The most digits that a number takes. A year that stands free may be written in full. */
  protected widthOf({ token, specifier, next }: TimeNode): number {
    if (token.width > 0) return Math.min(token.width, MAX_TEXT_LENGTH);
    if (specifier.field === Field.epochSeconds) return EPOCH_DIGITS;
    const isShortYear = specifier.field === Field.yearOfCentury || specifier.field === Field.eraYear;
    return isShortYear && !isNumeric(next) ? 4 : specifier.width;
  }

  protected readNumber(node: TimeNode): boolean {
    if (node.pad === ' ') this.skipSpace();
    const start = this.position;
    const sign = node.specifier.min < 0 && this.accept('-') ? -1 : 1;
    const value = sign * this.readDigits(node, this.widthOf(node));
    return this.digitCount > 0 ? this.storeNumber(node, value, start) : this.refuse(node.specifier.noun);
  }

  /** Checks a number against its specifier's range, and keeps it. */
  protected storeNumber({ specifier }: TimeNode, value: number, start: number): boolean {
    const { field, min, max } = specifier;
    if (field === Field.yearOfCentury && value > max) return this.store(Field.year, value, start);
    if (value >= min && value <= max)
      return this.store(field, field === Field.weekday ? value % 7 : value, start);
    return this.refuse(`${specifier.noun} from ${min} to ${max}`, true);
  }

  protected readName(node: TimeNode): boolean {
    const start = this.position;
    const value = this.matchName(node.names!, node);
    if (value === NO_NAME) return this.refuse(node.specifier.noun);
    return node.kind === Kind.number
      ? this.storeNumber(node, value, start)
      : this.store(node.specifier.field, value, start);
  }

  /** As in C++, text that goes on towards a longer name must complete it. */
  protected matchName(names: NameSet, _node: TimeNode): number {
    const { value, end, reach } = exactTreeOf(names).match(this.input, this.position);
    this.position = reach;
    return end === reach ? value : NO_NAME;
  }

  // offset = "Z" | ("+" | "-") hh [[":"] mm]
  protected readOffset(node: TimeNode): boolean {
    const start = this.position;
    if (this.accept('Z')) return this.store(Field.offset, 0, start);
    const sign = this.accept('-') ? -1 : this.accept('+') ? 1 : 0;
    const hours = sign === 0 ? 0 : this.readDigits(node, 2);
    if (sign === 0 || this.digitCount < 2) return this.refuse(node.specifier.noun);
    const hasColon = this.accept(':');
    const minutes = this.readDigits(node, 2);
    if (this.digitCount !== 2 && (hasColon || this.digitCount > 0)) return this.refuse(node.specifier.noun);
    if (minutes > 59) return this.refuse(node.specifier.noun, true);
    return this.storeOffset(sign, hours * 3600 + minutes * 60, start);
  }

  /** Keeps an offset, in which -00:00 is 0. */
  protected storeOffset(sign: number, seconds: number, start: number): boolean {
    return this.store(Field.offset, seconds === 0 ? 0 : sign * seconds, start);
  }

  /** Reads an abbreviation or a zone's name. */
  protected readZone(node: TimeNode): boolean {
    let zone = '';
    for (let code = this.peek(); code !== END && zone.length < MAX_TEXT_LENGTH; code = this.peek()) {
      const character = String.fromCodePoint(code);
      if (!/[\w/+-]/.test(character)) break;
      zone += character;
      this.position++;
    }
    this.scanned.zone = zone;
    return zone !== '' || this.refuse(node.specifier.noun);
  }

  #readEra({ children, eras, specifier }: TimeNode): boolean {
    const { scanned, position: start } = this;
    const readAs = (era: number): boolean => {
      if (!this.scan(children[era + 1]!)) return false;
      if (scanned.has(Field.era) && eras[scanned.get(Field.era)]!.name !== eras[era]!.name) return false;
      // The pattern of an era's first year has no number.
      if (!scanned.has(Field.eraYear)) scanned.set(Field.eraYear, eras[era]!.firstYear, start);
      scanned.set(Field.era, era, start);
      return true;
    };
    return (
      eras.some((_, era) => this.attempt(() => readAs(era))) ||
      this.attempt(() => this.scan(children[0]!)) ||
      this.refuse(specifier.noun)
    );
  }
}
