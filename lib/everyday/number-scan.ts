// text     = {affix} (number | infinity) {affix}, with blanks around any of them
// number   = (whole [point digits] | point digits) [exponent sign ['+' | '-'] digits]
// whole    = digits | digits separator digits {separator digits}
// There is at most one sign and one unit. Bidi marks may stand anywhere, tabs and line breaks only outside.
import { TextCursor, unitsOf } from '../../facets/cursor.js';
import { DigitBuffer } from '../../facets/numeric/digits/digit-buffer.js';
import { findBadGroup, groupSize } from '../../facets/numeric/grouping.js';
import type { Grouping } from '../../facets/numeric/grouping.js';
import { excerpt } from '../../facets/support/excerpt.js';
import { anyDigitValue, fold, isBlank } from '../../facets/support/fold.js';
import { isBidiMark } from '../../facets/support/text.js';
import type { Affix, Grammar } from './number-grammar.js';
import { found, ParseError, refusal, requireReadable } from './parse-error.js';

/** One pass over an everyday number. The value is `digits` × 10^`exponent`. It throws `ParseError`. */
export class NumberScan {
  negative = false;
  infinite = false;
  readonly digits = new DigitBuffer();
  exponent = 0;
  /** Where the number proper starts, and where its decimals do. */
  start = 0;
  fractionStart = 0;

  #text = '';
  readonly #cursor = new TextCursor('');
  readonly #grammar: Grammar;
  #index = 0;
  /** The zero of the script that the digits are in. */
  #script = 0;
  #signed = false;
  #hasUnit = false;
  #closer = '';
  /** Whether the text ended in the middle of something that could have stood there. */
  #cutShort = false;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  /** Reads a whole text, in place of the last one. */
  read(text: string): this {
    requireReadable(text);
    this.#text = this.#cursor.text = text;
    this.negative = this.infinite = this.#signed = this.#hasUnit = this.#cutShort = false;
    this.exponent = this.fractionStart = this.#index = this.#script = 0;
    this.#closer = '';
    this.#readAffixes(false);
    this.start = this.#index;
    if (!this.#readPlain()) this.#readNumber();
    if (this.#index < text.length) this.#readAffixes(true);
    if (this.#index < text.length || this.#closer !== '') {
      throw this.#unexpected(this.#closer === '' ? 'the end of the text' : excerpt(this.#closer));
    }
    return this;
  }

  #readPlain(): boolean {
    const { plain, point, separator } = this.#grammar;
    const end = plain.scan(this.#cursor, this.start);
    if (end === 0) return false;
    if (end < this.#text.length) {
      // Anything but a blank may be more of the number, and so may a blank that is one of its marks.
      if (fold(this.#text.charCodeAt(end)) !== 0x20) return false;
      if (plain.places === 0 && (separator[0] === ' ' || point[0] === ' ')) return false;
    }
    this.digits.reset(plain.digits);
    this.exponent -= plain.places;
    this.fractionStart = end - plain.places;
    this.#index = end;
    return true;
  }

  #readAffixes(afterNumber: boolean): void {
    const text = this.#text;
    // A tab or a line break parts cells, and the dash in the next cell is a zero, not this number's sign.
    let cellEnded = false;
    while (this.#index < text.length) {
      const code = text.charCodeAt(this.#index);
      if (code >= 0x30 && code <= 0x39) return;
      if (isBlank(code)) {
        if (code < 0x20 || code === 0x2028 || code === 0x2029) {
          if (!afterNumber && (this.#signed || this.#hasUnit)) return;
          if (this.#closer !== '') return;
          cellEnded = afterNumber;
        }
        this.#index++;
      } else if (cellEnded) return;
      else if (afterNumber && this.#accept(this.#closer)) this.#closer = '';
      else if (!this.#readAffix(fold(code), afterNumber)) return;
    }
  }

  #readAffix(first: number, afterNumber: boolean): boolean {
    const { affixes } = this.#grammar;
    for (let i = 0; i < affixes.length; i++) {
      const affix: Affix = affixes[i]!;
      if (affix.text.charCodeAt(0) !== first || (afterNumber && !affix.mayFollow)) continue;
      if ((affix.role === 'unit' ? this.#hasUnit : this.#signed) || !this.#accept(affix.text)) continue;
      if (affix.role === 'unit') this.#hasUnit = true;
      else {
        this.#signed = true;
        this.negative = affix.role === 'minus';
        this.#closer = affix.closer;
      }
      return true;
    }
    return false;
  }

  #readNumber(): void {
    const { point, separator, noun, infinities, exponentSigns } = this.#grammar;
    this.digits.reset(0);
    const leading = this.#readDigits(this.digits);
    if (leading === 0) {
      if (infinities.some((name) => this.#accept(name))) return void (this.infinite = true);
      // The dot of "Rs.50" belongs to the symbol: reading it as a decimal point would give half a rupee.
      // So does that of "S/.50", and "$5" is no fraction where the decimal mark is "$".
      if (/[\p{L}\p{M}/]\p{Cf}*.$|\p{Sc}$/u.test(this.#text.slice(0, this.#index) + point))
        throw this.#unexpected('a digit');
    } else if (this.#endOf(separator) >= 0) this.#readGroups(leading);

    if (this.#accept(point)) {
      this.fractionStart = this.#index;
      this.exponent -= this.#readDigits(this.digits);
      if (this.exponent === 0) throw this.#unexpected(`a digit after the decimal mark ${excerpt(point)}`);
    } else if (leading === 0) throw this.#unexpected(noun);

    if (this.#index === this.#text.length) return;
    for (const sign of exponentSigns) {
      if (this.#accept(sign)) return this.#readExponent();
    }
  }

  #readGroups(leading: number): void {
    const { separator, grouping, otherGrouping } = this.#grammar;
    const startsWithZero = this.digits.toFloat64(1 - leading) < 1;
    const firstSeparator = this.#index;
    const sizes = [leading];
    for (let before = this.#index; this.#accept(separator); before = this.#index) {
      const size = this.#readDigits(this.digits);
      // A space that no digit follows only ends the number.
      if (size === 0 && separator === ' ') {
        this.#index = before;
        break;
      }
      sizes.push(size);
    }
    if (sizes.length === 1) return;
    if (startsWithZero)
      throw this.#badGrouping('Expected no zero to start a grouped number', firstSeparator, false);
    const bad = findBadGroup(sizes, grouping);
    if (bad >= 0 && findBadGroup(sizes, otherGrouping) >= 0) throw this.#badGroup(sizes, bad, firstSeparator);
  }

  #readExponent(): void {
    const negative = this.#accept('-');
    if (!negative) this.#accept('+');
    const digits = new DigitBuffer();
    if (this.#readDigits(digits) === 0) throw this.#unexpected('the digits of an exponent');
    this.exponent += Math.min(digits.toFloat64(0), 1e9) * (negative ? -1 : 1);
  }

  #readDigits(buffer: DigitBuffer): number {
    const text = this.#text;
    const before = buffer.count;
    let index = this.#index;
    while (index < text.length) {
      const digit = text.charCodeAt(index) - 0x30;
      if (digit >= 0 && digit <= 9) {
        if (this.#script !== 0x30) this.#enterScript(0x30, index);
        buffer.push(digit, 10);
        index++;
      } else {
        const length = digit < 0x50 ? 0 : this.#readOtherDigit(buffer, index);
        if (length === 0) break;
        index += length;
      }
    }
    this.#index = index;
    return buffer.count - before;
  }

  /** Takes a digit or a bidi mark from beyond ASCII, and gives its length. */
  #readOtherDigit(buffer: DigitBuffer, index: number): number {
    const code = this.#text.codePointAt(index)!;
    if (isBidiMark(code)) return 1;
    const own = this.#grammar.digits.valueOf(code);
    const digit = own >= 0 ? own : anyDigitValue(code);
    if (digit < 0) return 0;
    this.#enterScript(own >= 0 ? -1 : code - digit, index);
    buffer.push(digit, 10);
    return unitsOf(code);
  }

  #enterScript(zero: number, index: number): void {
    if (this.#script !== 0 && this.#script !== zero) {
      const problem = `Expected digits of one script, ${found(this.#text, index)}`;
      throw refusal('unexpected-character', problem, this.#text, index);
    }
    this.#script = zero;
  }

  /** Where a folded token ends if it comes next, or -1. */
  #endOf(token: string): number {
    const text = this.#text;
    let index = this.#index;
    for (let i = 0; i < token.length; index++) {
      if (index === text.length) {
        this.#cutShort ||= i > 0;
        return -1;
      }
      const code = text.charCodeAt(index);
      if (fold(code) === token.charCodeAt(i)) i++;
      else if (!isBidiMark(code)) return -1;
    }
    return token === '' ? -1 : index;
  }

  #accept(token: string): boolean {
    const end = this.#endOf(token);
    if (end >= 0) this.#index = end;
    return end >= 0;
  }

  #unexpected(expected: string): ParseError {
    const text = this.#text;
    const index = this.#index;
    const { noun, point, affixes, checkCurrency } = this.#grammar;
    if (/^[\s\p{Cf}]*$/u.test(text))
      return new ParseError('empty', `Expected ${noun}, found no text`, 0, true);
    const incomplete = index === text.length || this.#cutShort;

    // The whole word, since "$" may have been read already from "$CA".
    const isWordPart = (at: number): boolean => /[\p{L}\p{M}\p{Sc}]/u.test(text[at] ?? '');
    let [start, end] = [index, index];
    while (isWordPart(end)) end++;
    while (end > index && isWordPart(start - 1)) start--;
    // A symbol such as "F CFA" or "B/." is more than a word.
    const phrase = /^[\p{L}\p{M}\s./]*/u.exec(text.slice(end))![0].trimEnd();
    for (const stop of incomplete || start === end ? [] : [end, end + phrase.length]) {
      const word = text.slice(start, stop);
      const wanted = checkCurrency(word);
      if (wanted) return refusal('wrong-currency', `Expected ${wanted}, found ${excerpt(word)}`, text, start);
    }

    const isSign = affixes.some((affix) => affix.role !== 'unit' && this.#endOf(affix.text) >= 0);
    const problem = `Expected ${isSign && this.#signed ? 'only one sign' : expected}, ${found(text, index)}`;
    const hint = /^[.,]\p{Nd}/u.test(text.slice(index)) && text[index] !== point ? this.#pointHint() : '';
    return refusal('unexpected-character', problem + hint, text, index, incomplete);
  }

  #badGroup(sizes: readonly number[], bad: number, firstSeparator: number): ParseError {
    const { separator, grouping, otherGrouping } = this.#grammar;
    const incomplete =
      this.#index === this.#text.length && (canGrow(sizes, grouping) || canGrow(sizes, otherGrouping));
    this.#index = firstSeparator;
    for (let group = 1; group < bad && this.#accept(separator); group++) this.#readDigits(new DigitBuffer());
    const size = groupSize(grouping, sizes.length - 1 - bad);
    const where = `${bad === 0 ? 'before' : 'after'} the group separator ${excerpt(separator)}`;
    const wanted = size > 1000 ? 'no further group' : `${bad === 0 ? 'at most ' : ''}${size} digits`;
    return this.#badGrouping(`Expected ${wanted} ${where}, found ${sizes[bad]}`, this.#index, incomplete);
  }

  #badGrouping(problem: string, index: number, incomplete: boolean): ParseError {
    return refusal('bad-grouping', problem + this.#pointHint(), this.#text, index, incomplete);
  }

  #pointHint(): string {
    return ` (the decimal mark is ${excerpt(this.#grammar.point)})`;
  }
}

/** Whether more digits in the last group, and more groups after it, could make these sizes right. */
function canGrow(sizes: readonly number[], grouping: Grouping): boolean {
  return grouping.some((_, added) => {
    const rest = grouping.slice(0, added + 1).reverse();
    return sizes.at(-1)! <= rest[0]! && findBadGroup([...sizes.slice(0, -1), ...rest], grouping) < 0;
  });
}
