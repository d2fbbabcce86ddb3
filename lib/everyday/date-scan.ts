// Reads a date as people write it: look-alikes are folded, and then it is strict.
import { END, peekCodePoint, TextCursor, unitsOf } from '../../facets/cursor.js';
import type { FacetSource } from '../../facets/facet.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { anyDigitValue, isBlank } from '../../facets/support/fold.js';
import type { NameSet } from '../../facets/time/name-sets.js';
import { NO_NAME } from '../../facets/time/name-tree.js';
import type { TimeNode } from '../../facets/time/pattern.js';
import { isNumeric, NO_VALUE, TimeScanner } from '../../facets/time/scanner.js';
import { Field, Kind } from '../../facets/time/specifiers.js';
import { dayPartTreeOf, foldLetter, wordTreeOf } from './date-names.js';
import type { ParseErrorCode } from './parse-error.js';

/** A caller's pattern has its punctuation; a style may lose commas and a last dot; ISO 8601 has fixed widths. */
export type Manner = 'pattern' | 'style' | 'iso';

/** Why a scan failed. */
export interface Problem {
  readonly code: ParseErrorCode;
  readonly expected: string;
  readonly index: number;
  /** How far the text made sense, to choose between the problems of several patterns. */
  readonly reach: number;
}

const [DOT, COMMA, ARABIC_COMMA] = [0x2e, 0x2c, 0x60c];
const MAX_FRACTION_DIGITS = 9;

/** A scanner that is used for text after text. */
export class DateScanner extends TimeScanner {
  manner: Manner = 'pattern';
  problem: Problem | undefined = undefined;
  /** Whether the text ended where something more could have stood. */
  cutShort = false;
  /** Where the field that is being read starts. */
  #start = 0;
  /** The zero of the script of the number that is being read, or 0 before its first digit. */
  #script = 0;
  readonly #cursor: TextCursor;
  readonly #decimalMark: string;

  constructor(locale: FacetSource) {
    const cursor = new TextCursor('');
    super(cursor, locale);
    this.#cursor = cursor;
    this.#decimalMark = locale.use(NumPunct).decimalPoint();
  }

  /** Starts at the beginning of a text. */
  restart(text: string): void {
    this.#cursor.text = text;
    this.position = 0;
    this.problem = undefined;
    this.cutShort = false;
    this.reading.clear();
  }

  /** Whether only blanks are left. */
  finish(): boolean {
    this.skipSpace();
    return this.peek() === END || this.refuse('the end of the text');
  }

  protected override refuse(expected: string, outOfRange = false): false {
    const reach = this.position;
    if (outOfRange) this.problem = { code: 'out-of-range', expected, index: this.#start, reach };
    else this.problem = { code: 'unexpected-character', expected, index: reach, reach };
    this.cutShort ||= !outOfRange && this.peek() === END;
    return false;
  }

  protected override store(field: Field, value: number, start: number): boolean {
    const { reading } = this;
    if (reading.has(field) && reading.get(field) !== value)
      return this.refuse('the same value as before', true);
    if (field === Field.second && value > 59) return this.refuse('a second from 0 to 59', true);
    reading.set(field, value, start);
    return true;
  }

  protected override skipSpace(): void {
    for (
      let code = this.peek();
      code !== END && (isBlank(code) || (code > 0x7f && foldLetter(code) === 0));
    ) {
      this.position++;
      code = this.peek();
    }
  }

  protected override readNode(node: TimeNode): boolean {
    if (node.kind === Kind.literal) return this.readLiteral(node);
    this.skipSpace();
    this.#start = this.position;
    this.#script = 0;
    return node.kind === Kind.fraction ? this.#readFraction(node) : super.readNode(node);
  }

  protected override readLiteral(node: TimeNode): boolean {
    const { text, previous, next } = node;
    if (this.#cursor.text.startsWith(text, this.position) && this.manner !== 'style') {
      this.position += text.length;
      return true;
    }
    const isStyle = this.manner === 'style';
    const mayLoseDot = previous?.kind === Kind.name || (isStyle && (!next || next.kind === Kind.name));
    return this.#readWords(text, isStyle, mayLoseDot);
  }

  /** Blanks may stand anywhere or nowhere. */
  #readWords(text: string, ignoresCommas: boolean, mayLoseDot: boolean): boolean {
    for (let i = 0; i < text.length; i += unitsOf(text.codePointAt(i)!)) {
      const wanted = foldLetter(text.codePointAt(i)!);
      if (wanted === 0 || wanted === 0x20 || (ignoresCommas && isComma(wanted))) {
        if (wanted !== 0) this.#skipSeparators(ignoresCommas);
        continue;
      }
      this.skipSpace();
      const code = this.peek();
      if (code !== END && foldLetter(code) === wanted) this.position += unitsOf(code);
      else if (wanted !== DOT || !mayLoseDot) return this.refuse(excerpt(text.slice(i).trim()));
    }
    return true;
  }

  #skipSeparators(withComma: boolean): void {
    this.skipSpace();
    if (withComma && isComma(foldLetter(this.peek()))) this.position++;
  }

  protected override digitValue(code: number, node: TimeNode): number {
    let digit = super.digitValue(code, node);
    if (digit === NO_VALUE && code > 0x7f) digit = anyDigitValue(code);
    if (digit === NO_VALUE) return digit;
    // The Chinese digits are not in a row, but they are the locale's.
    const script = code > 0x7f && node.digits?.valueOf(code) === digit ? 1 : code - digit;
    this.#script ||= script;
    return this.#script === script ? digit : NO_VALUE;
  }

  protected override readNumber(node: TimeNode): boolean {
    const { specifier, previous, next } = node;
    const { field, noun } = specifier;
    const sign = specifier.min < 0 && this.accept('-') ? -1 : 1;
    const most = this.widthOf(node);
    const value = sign * this.readDigits(node, most);
    const count = this.digitCount;
    if (count === 0) return this.refuse(noun);
    const following = this.peek();
    if (following === END) this.cutShort ||= count < most;
    else if (!isNumeric(next) && this.#isDigit(following, node)) {
      return this.refuse(count < most ? 'digits of one script' : `${noun} of at most ${most} digits`);
    }

    if (field === Field.yearOfCentury && count !== 2) {
      return count === 4
        ? this.store(Field.year, value, this.#start)
        : this.refuse('a year of 2 or 4 digits');
    }
    // 8:5 may be a slip for 8:05 or 8:50, and fields that touch cannot be told apart by anything but width.
    const isClockPart =
      (field === Field.minute || field === Field.second) && node.pad === '0' && isMark(previous);
    const isYear = field === Field.year || field === Field.isoYear;
    const isFixed = isYear || isClockPart || this.manner === 'iso' || isNumeric(previous) || isNumeric(next);
    const isPadded = node.pad === ' ' && !isNumeric(next);
    if (count < most && isFixed && !isPadded) return this.refuse(`${noun} of ${most} digits`);
    if (!this.storeNumber(node, value, this.#start)) return false;
    return field !== Field.second || !this.#acceptDecimalMark(node) || this.#readFraction(node);
  }

  #isDigit(code: number, node: TimeNode): boolean {
    return super.digitValue(code, node) !== NO_VALUE || (code > 0x7f && anyDigitValue(code) !== NO_VALUE);
  }

  /** Passes a decimal mark that a digit follows, unless the pattern has that mark there for itself. */
  #acceptDecimalMark(node: TimeNode): boolean {
    const { text } = this.#cursor;
    if (this.position === text.length) return false;
    const marks = ['.', this.manner === 'iso' ? ',' : this.#decimalMark];
    const mark = marks.find((each) => each !== '' && text.startsWith(each, this.position));
    if (mark === undefined || (node.next?.kind === Kind.literal && node.next.text === mark)) return false;
    const following = peekCodePoint(this.#cursor, this.position + mark.length);
    this.cutShort ||= following === END;
    if (!this.#isDigit(following, node)) return false;
    this.position += mark.length;
    return true;
  }

  #readFraction(node: TimeNode): boolean {
    const most = isNumeric(node.next) ? node.token.width || MAX_FRACTION_DIGITS : Infinity;
    let digits = '';
    for (let digit = this.readDigits(node, 1); this.digitCount > 0; digit = this.readDigits(node, 1)) {
      if (digits.length >= MAX_FRACTION_DIGITS && digit !== 0) {
        const expected = `at most ${MAX_FRACTION_DIGITS} decimals of a second`;
        this.problem = { code: 'too-precise', expected, index: this.position - 1, reach: this.position };
        return false;
      }
      if ((digits += digit).length === most) break;
    }
    this.reading.fraction = digits;
    return digits !== '' || this.refuse(node.specifier.noun);
  }

  protected override matchName(names: NameSet, node: TimeNode): number {
    const tree = node.specifier.field === Field.dayPart ? dayPartTreeOf(names) : wordTreeOf(names);
    const { text } = this.#cursor;
    const { value, end, reach } = tree.match(this.#cursor, this.position);
    this.cutShort ||= reach === text.length && (end < reach || value === NO_NAME);
    // "tháng 13" is not "tháng 1" and a 3.
    const splitsNumber =
      this.#isDigit(text.charCodeAt(end - 1), node) && this.#isDigit(text.charCodeAt(end), node);
    if (value === NO_NAME || splitsNumber) return NO_NAME;
    this.position = end;
    this.accept('.');
    return value;
  }

  // offset = "Z" | "UTC" | "GMT" | ["UTC" | "GMT"] amount | the locale's words around an optional amount
  protected override readZone(node: TimeNode): boolean {
    const start = this.position;
    const readForm = (form: string): boolean => {
      const [before = '', after = ''] = form.split('{0}');
      if (!this.#readWords(before, false, false)) return false;
      const hasAmount = this.attempt(() => this.#readAmount(node));
      if (!hasAmount && (form === '{0}' || this.#signAhead() !== 0)) return false;
      return this.#readWords(after, false, false) && (hasAmount || this.store(Field.offset, 0, start));
    };
    const forms = [node.kind === Kind.offset ? 'GMT{0}' : node.text, 'UTC{0}', 'GMT{0}', '{0}'];
    if (forms.some((form) => this.attempt(() => readForm(form)))) return true;
    if (this.accept('Z') || this.accept('z')) return this.store(Field.offset, 0, start);
    // A name such as CST means different things in different places, so it needs an offset beside it.
    if (node.kind === Kind.zone && this.#patternHasOffset(node)) return super.readZone(node);
    return this.refuse(node.kind === Kind.zone ? 'UTC or an offset such as GMT+1' : node.specifier.noun);
  }

  protected override readOffset(node: TimeNode): boolean {
    return this.readZone(node);
  }

  #patternHasOffset(node: TimeNode): boolean {
    for (let later = node.next; later; later = later.next) if (later.kind === Kind.offset) return true;
    return this.reading.has(Field.offset);
  }

  #signAhead(): number {
    const { position } = this;
    this.skipSpace();
    const code = foldLetter(this.peek());
    this.position = position;
    return code === 0x2b ? 1 : code === 0x2d ? -1 : 0;
  }

  // amount = sign (h[h] [(":" | ".") mm [":" ss]] | hhmm)
  #readAmount(node: TimeNode): boolean {
    const sign = this.#signAhead();
    if (sign === 0) return false;
    this.skipSpace();
    const start = this.position++;
    const parts = [this.readDigits(node, 4)];
    if (this.digitCount === 4) parts.splice(0, 1, Math.floor(parts[0]! / 100), parts[0]! % 100);
    else if (this.digitCount === 0 || this.digitCount === 3) return this.refuse(node.specifier.noun);
    else {
      while (parts.length < 3 && (this.accept(':') || this.accept('.'))) {
        parts.push(this.readDigits(node, 2));
        if (this.digitCount < 2) return this.refuse(node.specifier.noun);
      }
    }
    const [hours = 0, minutes = 0, seconds = 0] = parts;
    if (hours > 23 || minutes > 59 || seconds > 59) return false;
    return this.store(Field.offset, sign * (hours * 3600 + minutes * 60 + seconds) + 0, start);
  }
}

function isComma(code: number): boolean {
  return code === COMMA || code === ARABIC_COMMA;
}

function isMark(node: TimeNode | undefined): boolean {
  return node?.text === ':' || node?.text === '.';
}
