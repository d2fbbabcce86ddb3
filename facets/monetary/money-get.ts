import { withCompleteIos } from '../complete-ios.js';
import { accept, peekCodePoint, stateAfter, unitsOf } from '../cursor.js';
import type { Cursor } from '../cursor.js';
import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import { Fmt } from '../ios.js';
import type { IosFormat, ReadResult } from '../ios.js';
import { DigitBuffer } from '../numeric/digits/digit-buffer.js';
import { hasReadableLength, scanDigits, scanGroups } from '../numeric/scan-digits.js';
import { narrowed } from '../numeric/widened.js';
import { whiteSpaceOf } from '../white-space.js';
import type { WhiteSpace } from '../white-space.js';
import { splitSign } from './pattern.js';
import type { MoneyPart } from './pattern.js';
import { widenedMoneyOf } from './widened-money.js';
import type { WidenedMoney } from './widened-money.js';

/**
 * `std::money_get`: reads money as [locale.money.get.virtuals] says, traps included: `$8,210` is 8210
 * cents. For what people type, use `parseMoney`.
 */
export class MoneyGet extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyGet',
    'monetary',
    () => new MoneyGet(),
  );

  /** Reads an amount in the order of `negFormat`, and gives its digits, after `-` if it is negative. */
  get(input: Cursor, intl: boolean, ios: IosFormat): ReadResult<string> {
    return withCompleteIos(ios, () => this.doGet(input, intl, ios));
  }

  protected doGet(input: Cursor, intl: boolean, ios: IosFormat): ReadResult<string> {
    const locale = ios.getloc();
    const showBase = (ios.flags() & Fmt.showbase) !== 0;
    const value = new AmountReader(
      input,
      narrowed(input, locale),
      widenedMoneyOf(locale, intl),
      whiteSpaceOf(locale),
      showBase,
    ).read();
    return { value: value ?? '', state: stateAfter(input, value !== undefined) };
  }
}

class AmountReader {
  readonly #digits = new DigitBuffer();
  #negative = false;
  /** The rest of a sign of several characters, which must end the amount. */
  #signTail = '';
  #wellGrouped = true;

  constructor(
    readonly input: Cursor,
    /** The same input for reading digits, where a symbol or a sign is read as it is written. */
    readonly atoms: Cursor,
    readonly punct: WidenedMoney,
    readonly space: WhiteSpace,
    readonly showBase: boolean,
  ) {}

  read(): string | undefined {
    const complete =
      this.punct.negFormat.every((part, index) => this.#readPart(part, index)) &&
      this.#readPrefixOf(this.#signTail) === this.#signTail.length;
    if (!complete || !this.#wellGrouped) return undefined;
    return (this.#negative ? '-' : '') + this.#digits.toString();
  }

  #readPart(part: MoneyPart, index: number): boolean {
    if (part === 'sign') return this.#readSign();
    if (part === 'symbol') return this.#readSymbol(index);
    if (part === 'value') return this.#readValue();
    return index === 3 || this.#skipSpace() || part === 'none';
  }

  #skipSpace(): boolean {
    for (let skipped = false; ; skipped = true) {
      const code = peekCodePoint(this.input);
      if (this.space.has(code)) this.input.skip(unitsOf(code));
      else if (!accept(this.input, this.punct.symbolSpace) && !accept(this.input, this.punct.space))
        return skipped;
    }
  }

  #readSign(): boolean {
    const { positiveSign, negativeSign } = this.punct;
    for (const sign of [positiveSign, negativeSign]) {
      const [head, tail] = splitSign(sign);
      if (!accept(this.input, head)) continue;
      this.#negative = sign !== positiveSign;
      this.#signTail = tail;
      return true;
    }
    // A locale's typographic minus also reads from the keyboard's.
    if (/^\p{Cf}*[-−]\p{Cf}*$/u.test(negativeSign) && accept(this.input, '-')) {
      this.#negative = true;
      return true;
    }
    // No sign means the one that is empty.
    this.#negative = positiveSign !== '';
    return positiveSign === '' || negativeSign === '';
  }

  /** Without `showbase` the symbol is optional, and consumed only if something has to follow it. */
  #readSymbol(index: number): boolean {
    const { negFormat, symbol } = this.punct;
    const moreFollows = this.#signTail !== '' || index < 2 || (index === 2 && negFormat[3] !== 'none');
    if (!this.showBase && !moreFollows) return true;
    const afterSpace = negFormat[index - 1] === 'none' || negFormat[index - 1] === 'space';
    const wanted = afterSpace ? symbol.trimStart() : symbol;
    const length = this.#readPrefixOf(wanted);
    return length === wanted.length || (length === 0 && !this.showBase);
  }

  #readValue(): boolean {
    const { numerals, fracDigits, symbolSpace } = this.punct;
    this.#wellGrouped = scanGroups(this.atoms, numerals, 10, this.#digits, symbolSpace);
    if (fracDigits > 0 && accept(this.input, numerals.point)) {
      if (scanDigits(this.atoms, numerals.digits, 10, this.#digits, fracDigits) < fracDigits) return false;
    }
    return hasReadableLength(this.#digits);
  }

  /** Consumes as much of `text` as comes next, since an input iterator cannot back up. */
  #readPrefixOf(text: string): number {
    let length = 0;
    for (const character of text) {
      if (!accept(this.input, character)) break;
      length += character.length;
    }
    return length;
  }
}
