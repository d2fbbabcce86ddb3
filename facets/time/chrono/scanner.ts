// Reads text by the rules of [time.parse].
import { lookingAt, peekCodePoint, unitsOf } from '../../cursor.js';
import type { Cursor } from '../../cursor.js';
import type { FacetSource } from '../../facet.js';
import { trimZeros } from '../../numeric/digits/decimal.js';
import { numberSymbolsOf } from '../../numeric/number-symbols.js';
import { isBlank } from '../../support/fold.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { Has } from '../moment.js';
import type { TimeNode } from '../pattern/node.js';
import { NO_VALUE, TimeScanner } from '../pattern/scanner.js';
import { Field, Kind } from '../pattern/specifiers.js';
import { whiteSpaceOf } from '../../white-space.js';

/** What a scanner must know of the type that it reads. */
export interface ScanRules {
  /** The parts that the type can hold, as {@link Has} bits. A duration has `count`. */
  readonly holds: number;
  /** The decimals that `%S` takes by default. */
  readonly decimals: number;
}

/** Beyond any year in any calendar, and small enough to calculate with. */
const MAX_SIGNED = 99_999;

/** The most digits that a safe integer has. */
const MAX_LEADING_DIGITS = 16;

/** A scanner for one extraction. */
export class ChronoScanner extends TimeScanner {
  /** Whether a minus stood before a duration's first number. */
  isNegative = false;
  /** A duration's largest field, which no clock face bounds. */
  readonly #leading: Field | undefined;
  #mayHaveSign: boolean;

  /** `needs` holds the parts that the pattern reads, as {@link Has} bits. */
  constructor(
    input: Cursor,
    locale: FacetSource,
    private readonly rules: ScanRules,
    needs: number,
  ) {
    super(input, locale);
    const isDuration = (rules.holds & Has.count) !== 0;
    this.#mayHaveSign = isDuration;
    this.#leading = isDuration ? largestField(needs) : undefined;
  }

  protected override store(field: Field, value: number, start: number): boolean {
    const { scanned } = this;
    return (!scanned.has(field) || scanned.get(field) === value) && super.store(field, value, start);
  }

  protected override readNode(node: TimeNode): boolean {
    if (this.#mayHaveSign && node.kind === Kind.number) {
      this.isNegative = this.accept('-');
      this.#mayHaveSign = false;
    }
    if (node.specifier.field !== Field.second) return super.readNode(node);
    const { scanned, position: start } = this;
    const isRepeated = scanned.has(Field.second);
    if (!super.readNode(node)) return false;
    const { decimals } = this.rules;
    // By default there is room for two digits, the mark and the decimals. Further whole digits take none of it.
    const width = Math.min(node.token.width || (decimals > 0 ? decimals + 3 : 2), MAX_TEXT_LENGTH);
    const used = node.token.width > 0 ? this.position - start : Math.min(this.position - start, 2);
    const fraction = this.#readFraction(node, width - used - 1);
    if (isRepeated && fraction !== scanned.fraction) return false;
    scanned.fraction = fraction;
    return true;
  }

  /** Reads the decimal mark and up to `most` digits, if at least one follows it. */
  #readFraction(node: TimeNode, most: number): string {
    if (most < 1) return '';
    const mark = numberSymbolsOf(this.locale).numerals.point;
    if (!lookingAt(this.input, mark, this.position)) return '';
    if (this.digitValue(peekCodePoint(this.input, this.position + mark.length), node) === NO_VALUE) return '';
    this.position += mark.length;
    let digits = '';
    while (digits.length < most) {
      const digit = this.readDigits(node, 1);
      if (this.digitCount === 0) break;
      digits += digit;
    }
    return trimZeros(digits);
  }

  protected override readLiteral({ text, token, origin }: TimeNode): boolean {
    const space = whiteSpaceOf(this.locale);
    if (token.letter === 'n' || token.letter === 't') {
      const isSpace = space.has(this.peek());
      if (isSpace) this.position += unitsOf(this.peek());
      return isSpace || token.letter === 't';
    }
    for (const character of text) {
      const code = character.codePointAt(0)!;
      if (space.has(code)) this.skipSpace();
      else if (this.peek() === code) this.position += character.length;
      // Nobody types the no-break spaces in a locale's own patterns.
      else if (token !== origin && isBlank(code)) this.skipSpace();
      else return false;
    }
    return true;
  }

  protected override widthOf(node: TimeNode): number {
    const { token, origin, specifier } = node;
    if (token.width > 0 || node.kind === Kind.eraYear) return super.widthOf(node);
    if (specifier.field === this.#leading && isClosedByText(node)) return MAX_LEADING_DIGITS;
    // The width of %F is that of its year.
    return Math.min((specifier.field === Field.year && origin.width) || specifier.width, MAX_TEXT_LENGTH);
  }

  protected override readNumber(node: TimeNode): boolean {
    const start = this.position;
    let most = this.widthOf(node);
    if (node.pad === ' ' && this.accept(' ')) most--;
    const sign = !isSigned(node) ? 0 : this.accept('-') ? -1 : this.accept('+') ? 1 : 0;
    // A given width counts the sign. The default one does not, or "-1976" would be the year -197.
    if (sign !== 0 && node.origin.width > 0) most--;
    const size = this.readDigits(node, most);
    return this.digitCount > 0 && this.storeNumber(node, sign < 0 ? 0 - size : size, start);
  }

  protected override storeNumber(node: TimeNode, value: number, start: number): boolean {
    const { field, max } = node.specifier;
    if (isSigned(node)) return Math.abs(value) <= MAX_SIGNED && this.store(field, value, start);
    if (field === this.#leading) return Number.isSafeInteger(value) && this.store(field, value, start);
    return value <= max && super.storeNumber(node, value, start);
  }

  // %z  = [sign] hh [mm]
  // %Ez = [sign] h [h] [":" mm]
  protected override readOffset(node: TimeNode): boolean {
    const start = this.position;
    const isNegative = this.accept('-');
    if (!isNegative) this.accept('+');
    const isModified = node.specifier.text === ':';
    const hours = this.readDigits(node, 2);
    if (this.digitCount < (isModified ? 1 : 2) || hours > 23) return false;
    let minutes = 0;
    if (!isModified || this.accept(':')) {
      minutes = this.readDigits(node, 2);
      if (this.digitCount === 1 || (isModified && this.digitCount === 0) || minutes > 59) return false;
    }
    const size = hours * 3600 + minutes * 60;
    return this.store(Field.offset, isNegative ? 0 - size : size, start);
  }

  protected override readZone(node: TimeNode): boolean {
    const earlier = this.scanned.zone;
    if (!super.readZone(node)) return false;
    const { zone } = this.scanned;
    return zone.length < MAX_TEXT_LENGTH && (earlier === '' || earlier === zone);
  }
}

function isSigned({ specifier: { field } }: TimeNode): boolean {
  return field === Field.year || field === Field.isoYear || field === Field.century;
}

function largestField(needs: number): Field {
  if (needs & Has.dayOfYear) return Field.dayOfYear;
  if (needs & Has.hour) return Field.hour;
  return needs & Has.minute ? Field.minute : Field.second;
}

/** Whether text must follow a number, so that no further digit could belong to anything else. */
function isClosedByText({ next }: TimeNode): boolean {
  return next?.kind === Kind.literal && /^\s*[^\s\p{Nd}]/u.test(next.text);
}
