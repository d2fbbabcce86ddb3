// Reads the numbers of a date as people write them: any one script, but no guess at what a digit belongs to.
import { END, lookingAt, peekCodePoint } from '../../facets/cursor.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { anyDigitValue, foldText } from '../../facets/support/fold.js';
import type { TimeNode } from '../../facets/time/pattern.js';
import { isNumeric, NO_VALUE } from '../../facets/time/scanner.js';
import { Field, Kind } from '../../facets/time/specifiers.js';
import { foldLetter } from './date-names.js';
import { WordScanner } from './date-words.js';

const MAX_FRACTION_DIGITS = 9;

/** Reads numbers and offsets too. */
export class DateScanner extends WordScanner {
  /** The zero of the script of the number that is being read, or 0 before its first digit. */
  #script = 0;
  readonly #decimalMark = this.locale.use(NumPunct).decimalPoint();

  protected override store(field: Field, value: number, start: number): boolean {
    const { reading } = this;
    if (reading.has(field) && reading.get(field) !== value)
      return this.refuse('the same value as before', true);
    if (field === Field.second && value > 59) return this.refuse('a second from 0 to 59', true);
    reading.set(field, value, start);
    return true;
  }

  protected override readNode(node: TimeNode): boolean {
    if (node.kind === Kind.literal) return this.readLiteral(node);
    return (node.isPlainNumber && this.#readPlainNumber(node)) || this.#readField(node);
  }

  /** The fast path: a new field in range, in all its ASCII digits, before nothing that could belong to it. */
  #readPlainNumber({ specifier }: TimeNode): boolean {
    const { reading, position: start } = this;
    const { text } = this.input;
    const { field, min, max, width } = specifier;
    const end = start + width;
    if (end > text.length || reading.has(field)) return false;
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
    reading.set(field, value, start);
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
    if (following === END && count < most) {
      this.cutShort = true;
      this.openField = field;
    } else if (!isNumeric(next) && this.isDigit(following, node)) {
      return this.refuse(count < most ? 'digits of one script' : `${noun} of at most ${most} digits`);
    }

    if (field === Field.yearOfCentury && count !== 2) {
      return count === 4 ? this.store(Field.year, value, this.start) : this.refuse('a year of 2 or 4 digits');
    }
    // 8:5 may be a slip for 8:05 or 8:50, and fields that touch cannot be told apart by anything but width.
    const isClockPart =
      (field === Field.minute || field === Field.second) && node.pad === '0' && isMark(previous);
    const isYear = field === Field.year || field === Field.isoYear;
    const isFixed = isYear || isClockPart || this.manner === 'iso' || isNumeric(previous) || isNumeric(next);
    const isPadded = node.pad === ' ' && !isNumeric(next);
    if (count < most && isFixed && !isPadded) return this.refuse(`${noun} of ${most} digits`);
    if (!this.storeNumber(node, value, this.start)) return this.#creditLiteral(next);
    return field !== Field.second || !this.#acceptDecimalMark(node) || this.#readFraction(node);
  }

  /** What follows a number out of range tells what it was meant for: 25/ is no hour, and 25: no month. */
  #creditLiteral(next: TimeNode | undefined): false {
    const problem = this.problem!;
    if (next?.kind === Kind.literal && lookingAt(this.input, next.text, this.position)) {
      this.problem = { ...problem, reach: problem.reach + 1 };
    }
    return false;
  }

  /** Passes a decimal mark that a digit follows, unless the pattern has that mark there for itself. */
  #acceptDecimalMark(node: TimeNode): boolean {
    const { text } = this.input;
    if (this.position === text.length) return false;
    const marks = ['.', this.manner === 'iso' ? ',' : this.#decimalMark];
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
        this.problem = { code: 'too-precise', expected, index: this.position - 1, reach: this.position };
        return false;
      }
      if ((digits += digit).length === most) break;
    }
    this.reading.fraction = digits;
    return digits !== '' || this.refuse(node.specifier.noun);
  }

  // offset = "Z" | "UTC" | "GMT" | ["UTC" | "GMT"] amount | the locale's words around an optional amount
  protected override readZone(node: TimeNode): boolean {
    const start = this.position;
    if (this.#startsSpan()) return this.refuse('one time, not a span');
    const readForm = (form: string): boolean => {
      const [before = '', after = ''] = form.split('{0}');
      if (!this.readWords(before, false, false)) return false;
      const hasAmount = this.attempt(() => this.#readAmount(node));
      if (!hasAmount && (form === '{0}' || this.#signAhead() !== 0)) return false;
      return this.readWords(after, false, false) && (hasAmount || this.store(Field.offset, 0, start));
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

  /** 09:00-11:00 has an offset only where a pattern or the T of ISO 8601 says so. */
  #startsSpan(): boolean {
    const { text } = this.input;
    if (this.manner === 'pattern' || this.#signAhead() >= 0 || /\dT\d/i.test(text)) return false;
    const sameShape = this.reading.has(Field.second)
      ? /^.\p{Nd}+([:.]\p{Nd}+){2}/u
      : /^.\p{Nd}{1,2}(?!\p{Nd})/u;
    return sameShape.test(foldText(text.slice(this.position)).trim());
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

function isMark(node: TimeNode | undefined): boolean {
  return node?.text === ':' || node?.text === '.';
}
