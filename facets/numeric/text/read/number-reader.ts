import type { ParseResult } from '../../../parse-error.js';
import { memoize } from '../../../support/memoize.js';
import { POWERS_OF_TEN } from '../../digits/round.js';
import { bracketsOf } from '../../layout.js';
import { NumPunct } from '../../num-punct.js';
import { numeralsOf } from '../../numerals.js';
import { isOverridden } from '../../overridden.js';
import type { EverydayNumberStyle } from '../everyday-style.js';
import { token, tokenText } from './grammar.js';
import type { Vocabulary } from './grammar.js';
import { groupsWithApostrophes, localMinusSigns } from './local-spellings.js';
import { NumberScan } from './scan.js';
import { exactValue, NumberScanner } from './scanner.js';
import { faithfulNumber } from './to-number.js';
import { otherSteps } from './vocabulary.js';

/** The signs and symbols of a number. */
function vocabularyOf({ options, punct, writer, context }: EverydayNumberStyle): Vocabulary {
  const { style, unit, notation } = options;
  const side = /#.*-/.test(writer.spelling.around.layout('plus').negative ?? '') ? undefined : 'before';
  const [open, close] = bracketsOf(punct.minusSign()) ?? [punct.minusSign()];
  const percentSigns = style === 'percent' || unit === 'percent' ? [punct.percentSign(), '%'] : [];
  // Next to a word, a letter may as well be its start: E is a thousand in Hungarian.
  const hasWords = notation === 'compact' || (style === 'unit' && notation === 'standard');
  return {
    noun: 'a number',
    tokens: [
      token(open, 'sign', { side, negative: true, closer: close && tokenText(close) }),
      ...['-', ...localMinusSigns(context.language)].map((sign) =>
        token(sign, 'sign', { side, negative: true }),
      ),
      ...[punct.plusSign(), '+'].map((sign) => token(sign, 'sign', { side })),
      ...percentSigns.map((sign) => token(sign, 'unit')),
      ...[punct.infinity(), '∞'].map((name) => token(name, 'word', { value: [Infinity, 0] })),
    ],
    otherSteps: otherSteps(punct.compactSteps(), context.language),
    exponentSigns: hasWords ? [] : [punct.exponentSign(), 'e', 'E'],
  };
}

/** Reads numbers, percents and units in one style. */
export class NumberReader {
  readonly #scanner: NumberScanner;
  readonly #scale: number;

  constructor(style: EverydayNumberStyle) {
    const { punct, writer, options } = style;
    const { grouping } = writer.spelling.around.layout('none');
    this.#scale = writer.spelling.scale;
    this.#scanner = new NumberScanner(writer, vocabularyOf(style), {
      numerals: numeralsOf(punct, { grouping }, options.useGrouping || 'auto'),
      otherGrouping: punct.grouping(),
      usual: style.locale.use(NumPunct),
      apostrophes:
        groupsWithApostrophes(style.context.language) && !isOverridden(punct, NumPunct, 'decimalPoint'),
    });
  }

  /** Reads a decimal string, or `Infinity` or `-Infinity`. */
  readExact(text: string): ParseResult<string> {
    const scanner = this.#scanner;
    if (scanner.readPlain(text)) return { ok: true, value: scanner.plainDecimal(this.#scale) };
    const scan = scanner.read(text);
    if (!(scan instanceof NumberScan)) return scan;
    if (scan.infinite) return { ok: true, value: scan.negative ? '-Infinity' : 'Infinity' };
    return exactValue(scan, text, this.#scale);
  }

  /** The same as a double, without a decimal string in between. */
  readNumber(text: string): ParseResult<number> {
    const scanner = this.#scanner;
    if (!scanner.readPlain(text)) return this.#readAnyNumber(text);
    const { digits, places } = scanner.plain;
    // With two exact operands, one division rounds correctly.
    return { ok: true, value: (scanner.sign * digits) / POWERS_OF_TEN[places + this.#scale]! };
  }

  #readAnyNumber(text: string): ParseResult<number> {
    const scan = this.#scanner.read(text);
    if (!(scan instanceof NumberScan)) return scan;
    if (scan.infinite) return { ok: true, value: scan.negative ? -Infinity : Infinity };
    return faithfulNumber(
      scan.digits.toDecimal(scan.negative, scan.exponent - this.#scale),
      text,
      scan.start,
    );
  }
}

/** A style's reader, which is built when its first text comes. */
export const numberReaderOf = /* @__PURE__ */ memoize(
  (style: EverydayNumberStyle) => new NumberReader(style),
);
