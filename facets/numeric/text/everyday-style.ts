import type { FacetSource } from '../../facet.js';
import type { LocaleContext } from '../../locale-context.js';
import type { ParseResult } from '../../parse-error.js';
import { describe } from '../../support/excerpt.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf } from '../../support/option-values.js';
import { POWERS_OF_TEN } from '../digits/round.js';
import { NumPunct } from '../num-punct.js';
import type { NumberStyle, NumText } from '../num-text.js';
import type { Surroundings } from './write/affixes.js';
import { token } from './read/grammar.js';
import { notationOf } from './write/notation.js';
import { DIGIT_OPTIONS, resolveDigitOptions } from './options.js';
import type { DigitOptions, ResolvedDigitOptions } from './options.js';
import { joinParts, tidyParts } from './parts.js';
import type { NumberPart } from './parts.js';
import { exactValue } from './read/reader.js';
import type { NumberReader } from './read/reader.js';
import { NumberScan } from './read/scan.js';
import { runtimeSystem } from './runtime-system.js';
import { groupedNumerals, readerOf } from './spelling.js';
import { faithfulNumber } from './read/to-number.js';
import { decimalOf, shortNumberOf } from './value.js';
import type { NumberInput } from './value.js';
import { NumberWriter } from './write/writer.js';
import type { Spelling } from './write/writer.js';

/** The options of `numberFormat`. Any other is an error. */
export interface NumberOptions extends DigitOptions {
  /** Default `decimal`. With `percent`, 0.5 is 50%. */
  readonly style?: 'decimal' | 'percent' | 'unit';
  /** For the unit style: one of `Intl`'s units, such as `liter` or `mile-per-hour`. */
  readonly unit?: string;
  /** Default `short`. */
  readonly unitDisplay?: 'short' | 'long' | 'narrow';
}

/** The names of what {@link NumberOptions} adds. */
export const NUMBER_OPTIONS = ['style', 'unit', 'unitDisplay'];

/** {@link NumberOptions} with their defaults filled in. */
export interface ResolvedNumberOptions extends ResolvedDigitOptions {
  /** As given, or `decimal`. */
  readonly style: 'decimal' | 'percent' | 'unit' | 'currency';
  /** Only in the unit style. */
  readonly unit?: string;
  /** Only in the unit style. */
  readonly unitDisplay?: 'short' | 'long' | 'narrow';
}

/** A locale's `NumPunct` for a numbering system. */
export function numPunctFor({ locale, language }: LocaleContext, system: string | undefined): NumPunct {
  const punct = locale.use(NumPunct);
  if (system === undefined || system === punct.numberingSystem()) return punct;
  const { numeric } = runtimeSystem(language, system);
  const others = punct.otherSystems();
  const changes = others[system] ?? { ...others.latn, ...numeric };
  return NumPunct.from(locale, { digits: numeric.digits, ...changes, numberingSystem: system });
}

/** How the everyday API writes and reads numbers, percents and units under one set of options. */
export class EverydayNumberStyle implements NumberStyle {
  readonly surface = 'everyday';
  readonly locale: FacetSource;
  readonly options: ResolvedNumberOptions;
  readonly writer: NumberWriter;
  readonly #punct: NumPunct;
  readonly #spelling: Spelling;
  #reader: NumberReader | undefined;

  constructor(context: LocaleContext, facet: NumText, given: NumberOptions) {
    const { locale, language, name } = context;
    requireKnownOptions(given, [...DIGIT_OPTIONS, ...NUMBER_OPTIONS]);
    const style = oneOf('style', given.style, ['decimal', 'percent', 'unit']);
    const unitDisplay = oneOf('unitDisplay', given.unitDisplay, ['short', 'long', 'narrow']);
    const { unit } = given;
    if (style === 'unit' ? typeof unit !== 'string' : unit !== undefined) {
      const Kind = unit === undefined ? TypeError : RangeError;
      throw new Kind(`style "unit" and a unit go together, not ${describe(style)} and ${describe(unit)}`);
    }
    const punct = numPunctFor(context, given.numberingSystem);
    const options = {
      ...resolveDigitOptions(given, [0, style === 'percent' ? 0 : 3], name, punct.numberingSystem()),
      style,
      ...(unit !== undefined && { unit, unitDisplay }),
    };
    const notation = notationOf(options.notation, () => {
      const steps = punct.compactSteps();
      return steps[options.compactDisplay!] ?? steps.short;
    });

    const signs = { none: '', minus: punct.minusSign(), plus: punct.plusSign() };
    // As in Intl, the unit `percent` looks like the style, and in compact notation the style like the unit.
    const isPercent = style === 'percent' || (unit === 'percent' && unitDisplay !== 'long');
    const hasPercentSign = isPercent && options.notation !== 'compact';
    const layout = hasPercentSign ? punct.percentLayout() : { positive: '#' };
    const around: Surroundings = {
      layout: () => layout,
      sign: (shown) => [signs[shown]],
      ...(hasPercentSign
        ? { symbol: { type: unit ? 'unit' : 'percentSign', value: punct.percentSign() } }
        : style !== 'decimal' && {
            name: { type: 'unit', forms: facet.unitNames(unit ?? style, unitDisplay, language) },
          }),
    };

    this.locale = locale;
    this.options = Object.freeze(options);
    this.#punct = punct;
    this.#spelling = {
      options,
      numerals: groupedNumerals(punct, { grouping: layout.grouping }, options.useGrouping),
      scale: style === 'percent' ? 2 : 0,
      notation,
      around,
      exponentSign: punct.exponentSign(),
      minusSign: signs.minus,
      pluralOf: (number) => facet.pluralCategory(number, language),
    };
    this.writer = new NumberWriter(this.#spelling);
  }

  write(value: NumberInput): string {
    return Number.isFinite(value) ? this.writer.writeNumber(value as number) : this.#writeOther(value);
  }

  #writeOther(value: NumberInput): string {
    const number = shortNumberOf(value);
    return Number.isFinite(number) ? this.writer.writeNumber(number) : joinParts(this.#rawParts(value));
  }

  parts(value: NumberInput): NumberPart[] {
    return tidyParts(this.#rawParts(value));
  }

  #rawParts(value: NumberInput): NumberPart[] {
    if (typeof value !== 'number' || Number.isFinite(value)) return this.writer.parts(decimalOf(value));
    if (Number.isNaN(value)) return this.writer.surround({ type: 'nan', value: this.#punct.nan() }, false);
    return this.writer.surround({ type: 'infinity', value: this.#punct.infinity() }, value < 0);
  }

  read(text: string): ParseResult<string> {
    const { scale } = this.#spelling;
    const reader = (this.#reader ??= this.#createReader());
    if (reader.readPlain(text)) return { ok: true, value: reader.plainDecimal(scale) };
    const scan = reader.read(text);
    if (!(scan instanceof NumberScan)) return scan;
    if (scan.infinite) return { ok: true, value: scan.negative ? '-Infinity' : 'Infinity' };
    return exactValue(scan, text, scale);
  }

  /** The same as a double, without a decimal string in between. */
  readNumber(text: string): ParseResult<number> {
    const reader = (this.#reader ??= this.#createReader());
    if (!reader.readPlain(text)) return this.#readAnyNumber(reader, text);
    const { digits, places } = reader.plain;
    // With two exact operands, one division rounds correctly.
    return { ok: true, value: (reader.sign * digits) / POWERS_OF_TEN[places + this.#spelling.scale]! };
  }

  #readAnyNumber(reader: NumberReader, text: string): ParseResult<number> {
    const { scale } = this.#spelling;
    const scan = reader.read(text);
    if (!(scan instanceof NumberScan)) return scan;
    if (scan.infinite) return { ok: true, value: scan.negative ? -Infinity : Infinity };
    return faithfulNumber(scan.digits.toDecimal(scan.negative, scan.exponent - scale), text, scan.start);
  }

  #createReader(): NumberReader {
    const { style, unit, notation, useGrouping } = this.options;
    const punct = this.#punct;
    const layout = this.#spelling.around.layout('minus');
    const side = /#.*-/.test(layout.negative ?? '') ? undefined : 'before';
    const percentSigns = style === 'percent' || unit === 'percent' ? [punct.percentSign(), '%'] : [];
    // Next to a word, a letter may as well be its start: E is a thousand in Hungarian.
    const hasWords = notation === 'compact' || (style === 'unit' && notation === 'standard');
    return readerOf(this.#spelling, this.writer, {
      noun: 'a number',
      tokens: [
        ...[punct.minusSign(), '-'].map((sign) => token(sign, 'sign', { side, negative: true })),
        ...[punct.plusSign(), '+'].map((sign) => token(sign, 'sign', { side })),
        ...percentSigns.map((sign) => token(sign, 'unit')),
        ...[punct.infinity(), '∞'].map((name) => token(name, 'word', { value: [Infinity, 0] })),
      ],
      exponentSigns: hasWords ? [] : [punct.exponentSign(), 'e', 'E'],
      numerals: groupedNumerals(punct, { grouping: layout.grouping }, useGrouping || 'auto'),
      otherGrouping: punct.grouping(),
      usual: this.locale.use(NumPunct),
    });
  }
}
