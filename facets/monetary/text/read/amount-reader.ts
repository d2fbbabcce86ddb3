import { POWERS_OF_TEN } from '../../../numeric/digits/round.js';
import { numeralsOf } from '../../../numeric/numerals.js';
import { isOverridden } from '../../../numeric/overridden.js';
import { groupsWithApostrophes } from '../../../numeric/text/read/local-spellings.js';
import { marksOf } from '../../../numeric/text/read/grammar.js';
import type { Marks } from '../../../numeric/text/read/grammar.js';
import { leastPlaces } from '../../../numeric/text/write/precision.js';
import { exactValue, NumberScanner, shownValue } from '../../../numeric/text/read/scanner.js';
import { NumberScan } from '../../../numeric/text/read/scan.js';
import { ambiguity, errorAt, pointHint, wrongCurrency } from '../../../numeric/text/read/scan-errors.js';
import { refuse } from '../../../parse-error.js';
import type { ParseResult, Refusal } from '../../../parse-error.js';
import { memoize } from '../../../support/memoize.js';
import { skipCodePoints } from '../../../support/text.js';
import type { Money } from '../../money.js';
import { MoneyPunct } from '../../money-punct.js';
import { defaultCurrency } from '../currency.js';
import type { EverydayMoneyStyle } from '../everyday-style.js';
import type { ResolvedMoneyOptions } from '../options.js';
import { nameTokens } from './name-tokens.js';
import { sideMarkOf } from './side-marks.js';
import { moneyVocabulary } from './vocabulary.js';
import type { MoneyVocabulary } from './vocabulary.js';

/** The size of a group in both conventions, and so the number of decimals that can be mistaken for one. */
const GROUP = 3;

/** The currencies that receipts close with a dash, and the languages of those receipts. */
const CLOSED_BY_A_DASH: Readonly<Record<string, RegExp>> = { JPY: /^ja\b/, KRW: /^ko\b/ };

/** Reads amounts of one currency, and refuses those that people mean in two ways. */
export class AmountReader {
  readonly #options: ResolvedMoneyOptions;
  readonly #fractionDigits: number;
  readonly #vocabulary: MoneyVocabulary;
  readonly #scanner: NumberScanner;
  /** The same with the currency's names, which are slow to find and seldom needed. */
  readonly #createNameScanner: () => NumberScanner;
  #nameScanner: NumberScanner | undefined;
  /** The marks that `Intl` writes, where they are not the locale's. */
  readonly #otherMarks: Marks | undefined;
  /** Whether a dash after a symbol and its amount may only close it, as on Japanese and Korean receipts. */
  readonly #dashCloses: boolean;
  /** The most decimals that `readExact` takes: as many as the currency has, or the format may write. */
  readonly #mostPlaces: number;
  readonly #allowsGroupOfDecimals: boolean;

  constructor(style: EverydayMoneyStyle) {
    const { locale, options, punct, currency, marks, writer } = style;
    const numerals = numeralsOf(punct, marks, options.useGrouping || 'auto');
    const otherGrouping = (marks.grouping ? undefined : currency.accounting?.grouping) ?? punct.grouping();
    this.#options = options;
    this.#fractionDigits = currency.fractionDigits;
    this.#vocabulary = moneyVocabulary(style);
    const readMarks = {
      numerals,
      otherGrouping,
      usual: locale.use(MoneyPunct),
      apostrophes:
        groupsWithApostrophes(style.context.language) && !isOverridden(punct, MoneyPunct, 'decimalPoint'),
    };
    this.#scanner = new NumberScanner(writer, this.#vocabulary, readMarks);
    this.#createNameScanner = () => {
      const tokens = [...this.#vocabulary.tokens, ...nameTokens(style)];
      return new NumberScanner(writer, { ...this.#vocabulary, tokens }, readMarks);
    };
    this.#otherMarks = currency.otherMarks && marksOf(...currency.otherMarks, [numerals.grouping]);

    const receiptLanguage = CLOSED_BY_A_DASH[currency.code];
    this.#dashCloses =
      receiptLanguage !== undefined &&
      (defaultCurrency(locale) === currency.code || receiptLanguage.test(style.context.language ?? ''));

    const { maximumFractionDigits: places = 0, maximumSignificantDigits: digits = 0 } = options;
    const written = Math.max(currency.fractionDigits, places);
    this.#mostPlaces = digits > 0 || writer.spelling.notation.showsExponent ? Infinity : written;
    this.#allowsGroupOfDecimals = written >= GROUP || digits > GROUP;
  }

  /** Reads an amount in whole minor units. */
  read(text: string): ParseResult<Money> {
    const { currency } = this.#options;
    const fractionDigits = this.#fractionDigits;
    const scanner = this.#scanner;
    if (this.#readPlain(text, fractionDigits)) {
      const units = scanner.plain.digits * POWERS_OF_TEN[fractionDigits - scanner.plain.places]!;
      if (units <= Number.MAX_SAFE_INTEGER) {
        return {
          ok: true,
          value: { minorUnits: BigInt(scanner.sign * units), currency, fractionDigits },
        };
      }
    }
    const scan = this.#scan(text, fractionDigits);
    if (!(scan instanceof NumberScan)) return scan;
    const units = scan.digits.toScaledInteger(scan.exponent + fractionDigits)!;
    return { ok: true, value: { minorUnits: scan.negative ? -units : units, currency, fractionDigits } };
  }

  /** Reads an amount in major units, with its decimals as written. */
  readExact(text: string): ParseResult<string> {
    if (this.#readPlain(text, this.#mostPlaces)) return { ok: true, value: this.#scanner.plainDecimal(0) };
    const scan = this.#scan(text, this.#mostPlaces);
    return scan instanceof NumberScan ? exactValue(scan, text, 0) : scan;
  }

  #readPlain(text: string, mostPlaces: number): boolean {
    if (this.#otherMarks || !this.#scanner.readPlain(text)) return false;
    const { places } = this.#scanner.plain;
    return places <= mostPlaces && (places !== GROUP || this.#allowsGroupOfDecimals);
  }

  #scan(text: string, mostPlaces: number): NumberScan | Refusal {
    let scan = this.#chooseMarks(text, this.#scanner);
    if (!(scan instanceof NumberScan) && typeof text === 'string' && /\p{L}/u.test(text)) {
      scan = this.#chooseMarks(text, (this.#nameScanner ??= this.#createNameScanner()));
    }
    if (!(scan instanceof NumberScan)) return this.#explainSide(text, scan);
    const vocabulary = this.#vocabulary;
    const { unit, qualifier } = scan.found;
    if (unit && !qualifier && vocabulary.sharedSymbols.includes(unit)) {
      return refuse(() => {
        const index = scan.foundAt.unit!;
        // "$" may be the start of "$ US".
        const ownSymbols = vocabulary.tokens.filter((token) => !vocabulary.sharedSymbols.includes(token));
        const incomplete = ownSymbols.some((token) => token.text.startsWith(scan.text.slice(index)));
        return wrongCurrency(text, index, this.#options.currency, unit.text, incomplete);
      });
    }
    if (scan.exponent + scan.places !== 0) {
      const withinLimit = exactValue(scan, text, 0);
      if (!withinLimit.ok) return withinLimit;
    }
    if (
      -scan.exponent > mostPlaces &&
      scan.digits.toScaledInteger(scan.exponent + mostPlaces) === undefined
    ) {
      return this.#tooPrecise(text, scan, mostPlaces);
    }
    if (this.#mayBeGrouped(scan)) {
      const advice = `${pointHint(scan)}; maximumFractionDigits: ${GROUP} takes the first`;
      const readings = (): string[] => [shownValue(scan), shownValue(scan, scan.exponent + GROUP)];
      return refuse(() =>
        ambiguity(text, scan.fractionStart - 1, 'too-precise', readings(), advice, 'maximumFractionDigits'),
      );
    }
    if (!this.#hasDoubtfulDash(scan)) return scan;
    return refuse(() => {
      const value = shownValue(scan);
      const advice = 'this dash may stand for zeros: write them, or put a minus before the digits';
      return ambiguity(text, scan.foundAt.sign!, 'unexpected-character', [value.slice(1), value], advice);
    });
  }

  /** `$5 CR` is a refund on one statement and a deposit on another, so it is not `$5` and some further text. */
  #explainSide(text: string, refusal: Refusal): Refusal {
    return refuse(() => {
      const { error } = refusal;
      const mark = error.details.reason === 'extra-text' ? sideMarkOf(text.trim()) : undefined;
      const amount = mark && this.readExact(mark.amount);
      if (!amount?.ok) return error;
      const size = amount.value.replace('-', '');
      const advice = 'the sign of a credit or a debit depends on the account: write it as a plus or a minus';
      return ambiguity(text, 0, 'unexpected-character', [size, `-${size}`], advice);
    });
  }

  /** Where `Intl` has other marks than the locale, a text is read by whichever give it its one reading. */
  #chooseMarks(text: string, scanner: NumberScanner): NumberScan | Refusal {
    const options = this.#options;
    const own = scanner.read(text);
    const other = this.#otherMarks && scanner.readBy(text, this.#otherMarks);
    if (!other) return own;
    if (!(own instanceof NumberScan)) return -other.exponent > this.#mostPlaces ? own : other;
    // Only in `1.234` and `1,234` do the two differ. Is this how Intl writes, with these options?
    const { unit = Infinity, qualifier = unit } = other.foundAt;
    const isFramedAlike =
      options.currencyDisplay === 'name' || options.currencyDisplay === 'never' || qualifier < other.start;
    const mayBeWhole =
      options.trailingZeroDisplay !== 'auto' || leastPlaces(options, other.digits.count) === 0;
    if (
      own.places === other.places ||
      !isFramedAlike ||
      (other.places === 0 ? !mayBeWhole : this.#mayBeGrouped(other))
    )
      return own;
    if (this.#mayBeGrouped(own)) return other;
    const advice = 'Intl writes this currency with other marks: write both groups and decimals';
    return refuse(() =>
      ambiguity(text, own.start, 'bad-grouping', [shownValue(own), shownValue(other)], advice),
    );
  }

  /** Whether the decimals are equally the last group of a whole number under the other mark, as in `1,500 €`. */
  #mayBeGrouped(scan: NumberScan): boolean {
    const { places, sizes, digits, marks, foundAt, start } = scan;
    if (places !== GROUP || this.#allowsGroupOfDecimals || !'.,٫'.includes(marks.point)) return false;
    // The dot of `₹.500` may be the symbol's.
    if (sizes[0] === 0) return (foundAt.unit ?? start) < start;
    if (digits.hasLeadingZero) return false;
    // People leave a first separator out, as in `Rp 1500.000`.
    return (sizes.length === 1 && sizes[0]! <= GROUP) || this.#scanner.tookSeparatorForPoint(scan);
  }

  /** Whether a minus may as well stand for zeros, as in `¥11,000-`, `5 Fr.-` and `-,50 €`. */
  #hasDoubtfulDash({ text, found, foundAt, start, sizes, places, marks }: NumberScan): boolean {
    const { sign = -1, unit = Infinity, qualifier = unit } = foundAt;
    if (found.sign?.text !== '-') return false;
    if (sign > start) return (text[sign - 1] === '.' && places === 0) || (this.#dashCloses && unit < sign);
    // Price tags do so where the mark is a comma, and in Switzerland. Exports that drop the zero name no currency.
    const isCustom = marks.point === ',' || this.#options.currency === 'CHF';
    return isCustom && sizes[0] === 0 && sign === start - 1 && qualifier < Infinity;
  }

  #tooPrecise(text: string, scan: NumberScan, max: number): Refusal {
    return refuse(() => {
      const { currency } = this.#options;
      const advice =
        max < this.#mostPlaces ? ' (currencyDigits gives a Money more; parseExact keeps them)' : '';
      const problem = `Expected ${max ? `at most ${max}` : 'no'} decimals for ${currency}${advice}`;
      const index =
        scan.places > 0
          ? skipCodePoints(scan.text, scan.fractionStart, Math.min(max, scan.places))
          : scan.start;
      return errorAt(text, index, 'too-precise', problem, {
        reason: 'too-many-decimals',
        field: 'fraction',
        max,
      });
    });
  }
}

/** A style's reader, which is built when its first text comes. */
export const amountReaderOf = /* @__PURE__ */ memoize((style: EverydayMoneyStyle) => new AmountReader(style));
