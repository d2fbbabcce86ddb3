// text     = {token} (number | word) {token}, with blanks around any of them
// number   = whole closer | (whole [point digits] | point digits) [exponent sign ['+' | '-'] digits]
// whole    = digits | digits separator digits {separator digits}
// The text is folded first, so bidi marks may stand anywhere. Tabs and line breaks may stand only outside.
import { accept, lookingAt, TextCursor } from '../../../cursor.js';
import { isBlank } from '../../../support/fold.js';
import { DigitBuffer } from '../../digits/digit-buffer.js';
import { findBadGroup } from '../../grouping.js';
import { ASCII_ZERO } from '../../plain-number.js';
import { scanDigits, scanExponent, scanGroupSizes } from '../../scan-digits.js';
import { sumOfTerms } from './compound.js';
import type { Term } from './compound.js';
import { scaleKey } from './grammar.js';
import type { Grammar, Marks, Role, Scale, Token } from './grammar.js';
import { OneScript } from './one-script.js';

/** Where a scan gave up: the reasons of `ParseError`'s details. */
export type Problem =
  | 'no-number'
  | 'no-digit'
  | 'no-fraction'
  | 'no-exponent'
  | 'extra-text'
  | 'group-size'
  | 'leading-zero'
  | 'scale';

/** More than a number needs that has a word for each of twenty digits. */
const MAX_TERMS = 32;

/** One pass over an everyday number, whose value is `digits` × 10^`exponent`. It never throws. */
export class NumberScan extends TextCursor {
  problem: Problem | undefined;
  digits = new DigitBuffer();
  exponent = 0;
  /** How many decimals were written. */
  places = 0;
  /** The size of each group of whole digits. */
  sizes: readonly number[] = [];
  /** The tokens met, and where each starts. */
  readonly found: Partial<Record<Role, Token>> = {};
  readonly foundAt: Partial<Record<Role, number>> = {};
  /** Where the number proper starts, and where its decimals do. */
  start = 0;
  fractionStart = 0;
  /** What has yet to close the sign. */
  closer = '';
  /** Whether the text ended in the middle of something that could have stood there. */
  cutShort = false;
  readonly script: OneScript;
  #takesSign = true;
  #isCompound = false;

  constructor(
    folded: string,
    readonly grammar: Grammar,
    readonly marks: Marks,
  ) {
    super(folded);
    this.script = new OneScript(grammar.digits);
    this.#readTokens('before');
    this.start = this.index;
    this.problem = this.#readNumber();
    if (this.problem) return;
    if (grammar.scales.size > 0 && !this.found.word && !this.found.leadingScale) this.#readCompound();
    this.#readTokens('after');
    this.problem = this.index < folded.length || this.closer !== '' ? 'extra-text' : this.#applyScale();
  }

  get negative(): boolean {
    return this.found.sign?.negative === true;
  }

  get infinite(): boolean {
    return this.found.word?.value?.[0] === Infinity;
  }

  /** Whether a token comes next. */
  sees({ text, otherCase }: Pick<Token, 'text' | 'otherCase'>): boolean {
    for (let i = 0; i < text.length; i++) {
      const code = this.peek(i);
      if (code === text.charCodeAt(i) || code === otherCase.charCodeAt(i)) continue;
      this.cutShort ||= i > 0 && this.index + i === this.text.length;
      return false;
    }
    return true;
  }

  #accept(text: string): boolean {
    return this.sees({ text, otherCase: text }) && accept(this, text);
  }

  #readTokens(side: 'before' | 'after'): void {
    let hasToken = false;
    // A tab or a line break parts cells, and the dash in the next cell is a zero, not this number's sign.
    let cellEnded = false;
    while (this.index < this.text.length) {
      const code = this.peek(0);
      if (code >= ASCII_ZERO && code <= ASCII_ZERO + 9) return;
      if (isBlank(code)) {
        if (code < 0x20 || code === 0x2028 || code === 0x2029) {
          if ((side === 'before' && hasToken) || this.closer !== '') return;
          cellEnded = side === 'after';
        }
        this.index++;
      } else if (cellEnded) return;
      else if (side === 'after' && this.#accept(this.closer)) this.closer = '';
      else if (this.#readToken(side)) hasToken = true;
      else return;
    }
  }

  #readToken(side: 'before' | 'after' | undefined): boolean {
    const code = this.peek(0);
    for (const token of this.grammar.tokens) {
      const { role, text, otherCase } = token;
      if (code !== text.charCodeAt(0) && code !== otherCase.charCodeAt(0)) continue;
      const fits = role === 'word' ? side === undefined : side && side === (token.side ?? side);
      if (!fits || this.found[role] || (role === 'sign' && !this.#takesSign) || !this.sees(token)) continue;
      this.found[role] = token;
      this.foundAt[role] = this.index;
      this.closer = token.closer ?? this.closer;
      this.skip(text.length);
      return true;
    }
    return false;
  }

  #readNumber(): Problem | undefined {
    const { point, separator, groupings } = this.marks;
    const sizes = scanGroupSizes(this, this.script, separator, 10, this.digits, () => this.#endsNumber());
    this.sizes = sizes;
    const hasWhole = this.digits.count > 0;
    if (sizes.length > 1) {
      const isPadded = this.digits.count === this.grammar.paddedLength;
      if (this.digits.hasLeadingZero && !isPadded) return 'leading-zero';
      if (groupings.every((grouping) => findBadGroup(sizes, grouping) >= 0)) return 'group-size';
    }
    if (hasWhole && this.grammar.closers?.some((closer) => accept(this, closer))) {
      this.#takesSign = false;
      return undefined;
    }
    if (!hasWhole && this.#readToken(undefined)) return this.#takeWord();
    // The dot of "R.50" belongs to the symbol: reading it as a decimal point would give half a rand.
    // So does that of "S/.50", and "$5" is no fraction where the decimal mark is "$".
    if (!hasWhole && /[\p{L}\p{M}/].$|\p{Sc}$/u.test(this.text.slice(0, this.index) + point))
      return 'no-digit';

    if ((hasWhole && this.#acceptCentsMark()) || this.#accept(point)) {
      this.fractionStart = this.index;
      this.places = scanDigits(this, this.script, 10, this.digits);
      this.exponent -= this.places;
      if (this.places === 0) return 'no-fraction';
    } else if (!hasWhole) return 'no-number';

    if (this.index === this.text.length) return undefined;
    if (!this.grammar.exponentSigns.some((sign) => this.#accept(sign))) return undefined;
    const negative = accept(this, '-');
    if (!negative) accept(this, '+');
    this.exponent += scanExponent(this, this.script, negative);
    return Number.isNaN(this.exponent) ? 'no-exponent' : undefined;
  }

  /** Takes what stands for the decimal mark only before all of an amount's decimals: `48€5` may be 48.05 or 48.50. */
  #acceptCentsMark(): boolean {
    const { centPlaces, spacedCents, tokens } = this.grammar;
    const match = centPlaces ? /^(\p{Sc}|. )(\p{Nd}+)/u.exec(this.text.slice(this.index)) : null;
    if (!match || [...match[2]!].length !== centPlaces) return false;
    const mark = match[1]!;
    if (mark === `${this.marks.point} `) return spacedCents === true && accept(this, mark);
    const isSymbol =
      mark !== this.marks.point && tokens.some(({ text, role }) => text === mark && role === 'unit');
    return isSymbol && this.#readToken('after');
  }

  /** Reads on where several words for powers of ten make one number. Otherwise it leaves the scan as it was. */
  #readCompound(): void {
    const { index, digits, places, exponent, sizes, fractionStart } = this;
    const terms = this.#readTerms();
    const sum = terms.length > 1 ? sumOfTerms(terms, this.places) : undefined;
    if (sum === undefined) {
      Object.assign(this, { index, digits, places, exponent, sizes, fractionStart });
      return;
    }
    this.digits = new DigitBuffer();
    for (const digit of `${sum}`) this.digits.push(Number(digit), 10);
    this.exponent = -this.places;
    this.found.scale = terms[0]!.word;
    this.#isCompound = true;
  }

  /** The terms from the number that has been read onwards, or none if a later number is malformed. */
  #readTerms(): Term[] {
    const terms: Term[] = [];
    let hasDigits = true;
    while (terms.length < MAX_TERMS) {
      const word = this.#acceptCompoundWord();
      const digits = this.digits.toString().padStart(this.digits.count, '0');
      if (hasDigits) terms.push({ digits, places: this.places, word });
      else if (word) terms.push({ places: 0, word });
      if (!word) return terms;

      const space = this.text[this.index] === ' ' ? 1 : 0;
      hasDigits = this.script.valueOf(this.text.codePointAt(this.index + space) ?? 0) >= 0;
      if (!hasDigits) continue;
      // Only the last number may have decimals.
      if (this.places > 0) break;
      this.skip(space);
      this.digits = new DigitBuffer();
      if (this.#readNumber()) break;
    }
    return [];
  }

  /** Takes such a word, unless it only starts a longer token, as 千 starts the Chinese for a kilometre. */
  #acceptCompoundWord(): Token | undefined {
    const { index } = this;
    accept(this, ' ');
    const longest = this.grammar.tokens.find(
      (token) => token.side !== 'before' && token.role !== 'word' && this.sees(token),
    );
    this.index = longest?.power === undefined ? index : this.index + longest.text.length;
    return this.index > index ? longest : undefined;
  }

  /** Whether the separator that comes next is none: no digit is before it, or it is only a space, or a closer. */
  #endsNumber(): boolean {
    if (this.digits.count === 0) return true;
    if (this.marks.separator === ' ')
      return this.script.valueOf(this.text.codePointAt(this.index + 1) ?? 0) < 0;
    return this.grammar.closers?.some((closer) => lookingAt(this, closer)) === true;
  }

  #takeWord(): undefined {
    const [digit, exponent] = this.found.word!.value!;
    if (digit < Infinity) this.digits.push(digit, 10);
    this.exponent = exponent;
  }

  #applyScale(): Problem | undefined {
    const { leadingScale, scale, unit, qualifier } = this.found;
    if (this.#isCompound || (!leadingScale && !scale)) return undefined;
    const words = `${leadingScale?.text ?? ''}#${scale?.text ?? ''}`;
    if (!unit && !qualifier) {
      const typed = (role: Role): string =>
        this.text.slice(this.foundAt[role]).slice(0, this.found[role]?.text.length ?? 0);
      if (this.grammar.unitWords.includes(`${typed('leadingScale')}#${typed('scale')}`)) return undefined;
      if (this.grammar.scaleNeedsUnit) return 'scale';
    }
    const meanings = this.grammar.scales.get(scaleKey(words)) ?? [];
    // Some languages use one word for two powers, which the number of digits tells apart.
    const magnitude = this.digits.toDecimal(false, this.exponent).point - 1;
    const fitting = meanings.filter(
      ({ exponent, from, to }) => magnitude + exponent >= from && magnitude + exponent < to,
    );
    const [first, ...others] = fitting.length > 0 ? fitting : meanings;
    if (!first || this.found.word) return 'scale';
    // Where even that does not, the larger is a fault in the data, and differs in its spacing.
    const isSpaced = this.text[this.foundAt.scale! - 1] === ' ';
    const isRuledOut = (other: Scale): boolean => first.isSpaced === isSpaced && other.isSpaced !== isSpaced;
    if (others.some((other) => other.exponent !== first.exponent && !isRuledOut(other))) return 'scale';
    this.exponent += first.exponent;
    return undefined;
  }
}
