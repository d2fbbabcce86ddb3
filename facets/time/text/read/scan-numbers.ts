// Reads the numbers of a date as people write them: any one script, but no guess at what a digit belongs to.
import { END, lookingAt, peekCodePoint } from '../../../cursor.js';
import { anyDigitValue } from '../../../support/fold.js';
import type { TimeNode } from '../../pattern/node.js';
import { isNumeric, NO_VALUE } from '../../pattern/scanner.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import { lookaheadOfText } from './lookahead.js';
import { WordScanner } from './scan-words.js';
import { wordsOf } from './language-words.js';

const MAX_FRACTION_DIGITS = 9;
/** Stands for the script of the locale's own digits, which in Chinese are not in a row. */
const OWN_SCRIPT = 1;

/** Reads numbers too. */
export class NumberScanner extends WordScanner {
  /** The zero of the script of the number that is being read, or 0 before its first digit. */
  #script = 0;
  readonly #ordinal = wordsOf(this.layouts.context.language).ordinal;

  /** How the text goes on from here. */
  lookahead(): number {
    return lookaheadOfText(this.input.text, this.position, this.#ordinal !== undefined);
  }

  protected override store(field: Field, value: number, start: number): boolean {
    const { scanned } = this;
    if (scanned.has(field) && scanned.get(field) !== value)
      return this.refuse('the same value as before', true);
    scanned.set(field, value, start);
    return true;
  }

  protected override readNode(node: TimeNode): boolean {
    if (node.kind === Kind.literal) return this.readLiteral(node);
    const { field } = node.specifier;
    this.field = field;
    if (!(node.isPlainNumber && this.#readPlainNumber(node)) && !this.#readField(node)) return false;
    if (field === Field.day && this.#ordinal) this.#passOrdinal(node, this.#ordinal);
    return true;
  }

  /** Passes the ending of a day such as 23rd, unless it is the start of a word or the pattern has it anyway. */
  #passOrdinal(node: TimeNode, ordinal: (day: number) => string): void {
    const { next } = node;
    const start = this.position;
    if (this.strictness === 'iso' || this.peek() <= 0x20) return;
    // Most days are followed by a separator and the next number.
    if (!this.isLetterAhead() && this.isDigit(this.input.peek(start + 1), node)) return;
    for (const ending of ordinal(this.scanned.get(Field.day)).split('|')) {
      const end = start + ending.length;
      if (
        ending === '' ||
        this.input.text.slice(start, end).toLowerCase() !== ending ||
        next?.text.startsWith(ending)
      )
        continue;
      this.position = end;
      if (!this.isLetterAhead() && !this.isDigit(this.peek(), node)) return;
      this.position = start;
    }
  }

  /** The fast path: a new field in range, in all its ASCII digits, before nothing that could belong to it. */
  #readPlainNumber({ specifier }: TimeNode): boolean {
    const { scanned, position: start } = this;
    const { text } = this.input;
    const { field, min, max, width } = specifier;
    const end = start + width;
    if (end > text.length || scanned.has(field) || (field === Field.yearOfCentury && end === text.length))
      return false;
    let value = 0;
    for (let i = start; i < end; i++) {
      const digit = text.charCodeAt(i) - 0x30;
      if (digit < 0 || digit > 9) return false;
      value = value * 10 + digit;
    }
    if (value < min || value > max) return false;
    if (field === Field.second && (value > 59 || end < text.length)) return false;
    const following = end < text.length ? text.charCodeAt(end) : 0;
    if (following > 0x7f || (following >= 0x30 && following <= 0x39)) return false;
    scanned.set(field, value, start);
    this.start = start;
    this.position = end;
    return true;
  }

  #readField(node: TimeNode): boolean {
    this.skipSpace();
    this.start = this.position;
    this.#script = 0;
    return node.kind === Kind.fraction ? this.#readFraction(node) : super.readNode(node);
  }

  protected override digitValue(code: number, node: TimeNode): number {
    let digit = super.digitValue(code, node);
    if (digit === NO_VALUE && code > 0x7f) digit = anyDigitValue(code);
    if (digit === NO_VALUE) return digit;
    const script = code > 0x7f && node.digits?.valueOf(code) === digit ? OWN_SCRIPT : code - digit;
    this.#script ||= script;
    return this.#script === script ? digit : NO_VALUE;
  }

  protected override readNumber(node: TimeNode): boolean {
    const { specifier, next } = node;
    const { field, noun } = specifier;
    const sign = specifier.min < 0 && this.accept('-') ? -1 : 1;
    const most = this.#hasPadding(node) ? 1 : this.widthOf(node);
    const value = sign * this.readDigits(node, most);
    const count = this.digitCount;
    if (count === 0) return this.refuse(noun);
    const following = this.peek();
    if (following === END && count < most) {
      this.cutShort = true;
      this.openField = field;
    } else if (!startsWithDigit(next) && this.isDigit(following, node)) {
      if (count < most) return this.refuseFor('mixed-digits', 'digits of one script');
      return (
        this.explains && this.refuseFor('digit-count', `${noun} of at most ${most} digits`, { max: most })
      );
    }

    if (field === Field.yearOfCentury) {
      const isWhole = count === 4 || (count === 3 && node.calendar?.hasShortYears === true);
      if (count === 2 || isWhole) return this.store(count === 2 ? field : Field.year, value, this.start);
      return this.refuseFor('digit-count', 'a year of 2 or 4 digits', { min: 2, max: 4 });
    }
    // 9:05 may lack its PM, but 0:05 has one reading.
    const isMidnight = field === Field.hour && value === 0 && next?.text === ':' && !isNumeric(node.previous);
    if (count < most && !isMidnight && this.#isFixed(node)) {
      return (
        this.explains && this.refuseFor('digit-count', `${noun} of ${most} digits`, { min: most, max: most })
      );
    }
    // No second is a leap second.
    const max = field === Field.second ? 59 : specifier.max;
    if (value < specifier.min || value > max) return this.explains && this.#refuseRange(node, max);
    if (!this.storeNumber(node, value, this.start)) return false;
    return field !== Field.second || !this.#acceptDecimalMark(node) || this.#readFraction(node);
  }

  protected override widthOf(node: TimeNode): number {
    const isShortYear = node.specifier.field === Field.yearOfCentury && node.token.width === 0;
    return isShortYear && startsWithDigit(node.next) ? 2 : super.widthOf(node);
  }

  /** Whether a blank stands for the first digit of a field such as `%e`, whose end the next number hides. */
  #hasPadding({ pad, digitCount, previous, next }: TimeNode): boolean {
    if (pad !== ' ' || digitCount !== 2 || !startsWithDigit(next)) return false;
    const blanksAtEnd = (text: string): number => text.length - text.trimEnd().length;
    return (
      blanksAtEnd(this.input.text.slice(0, this.position)) >
      blanksAtEnd(previous?.kind === Kind.literal ? previous.text : '')
    );
  }

  /** 8:5 may be a slip for 8:05 or 8:50, and fields that touch cannot be told apart by anything but width. */
  #isFixed({ specifier: { field, min }, pad, previous, next }: TimeNode): boolean {
    if (pad === ' ' && !isNumeric(next)) return false;
    const isClockPart = (field === Field.minute || field === Field.second) && pad === '0' && isMark(previous);
    // A year that counts from the start of an era has no padding.
    const isYear = (field === Field.year && min === 0) || field === Field.isoYear;
    return isYear || isClockPart || this.strictness === 'iso' || isNumeric(previous) || isNumeric(next);
  }

  /** What follows a number out of range tells what it was meant for: 25/ is no hour, and 25: no month. */
  #refuseRange({ specifier: { noun, min }, next }: TimeNode, max: number): false {
    this.refuse(`${noun} from ${min} to ${max}`, true);
    const credit = next?.kind === Kind.literal && lookingAt(this.input, next.text, this.position) ? 1 : 0;
    this.problem = { ...this.problem!, reach: this.position + credit, bounds: { min, max } };
    return false;
  }

  /** Passes a decimal mark that a digit follows, unless the pattern has that mark there for itself. */
  #acceptDecimalMark(node: TimeNode): boolean {
    const { text } = this.input;
    if (this.position === text.length) return false;
    const marks = ['.', this.strictness === 'iso' ? ',' : this.layouts.decimalMark];
    const mark = marks.find((each) => each !== '' && text.startsWith(each, this.position));
    if (mark === undefined || (node.next?.kind === Kind.literal && node.next.text === mark)) return false;
    const following = peekCodePoint(this.input, this.position + mark.length);
    this.cutShort ||= following === END;
    if (!this.isDigit(following, node)) return false;
    this.position += mark.length;
    return true;
  }

  #readFraction(node: TimeNode): boolean {
    const most = isNumeric(node.next) ? node.token.width || MAX_FRACTION_DIGITS : Infinity;
    let digits = '';
    for (let digit = this.readDigits(node, 1); this.digitCount > 0; digit = this.readDigits(node, 1)) {
      if (digits.length >= MAX_FRACTION_DIGITS && digit !== 0) {
        const expected = `at most ${MAX_FRACTION_DIGITS} decimals of a second`;
        this.problem = {
          code: 'too-precise',
          reason: 'too-precise',
          expected,
          index: this.position - 1,
          reach: this.position,
          field: Field.second,
          bounds: { max: MAX_FRACTION_DIGITS },
        };
        return false;
      }
      if ((digits += digit).length === most) break;
    }
    this.scanned.fraction = digits;
    return digits !== '' || this.refuse(node.specifier.noun);
  }
}

/** Whether a node starts with a digit. A number does, and so does a name such as 3月. */
function startsWithDigit(node: TimeNode | undefined): boolean {
  return isNumeric(node) || (node?.kind === Kind.name && /^\d/.test(node.names!.written[0] ?? ''));
}

function isMark(node: TimeNode | undefined): boolean {
  return node?.text === ':' || node?.text === '.' || node?.text === 'h';
}
