import type { LocaleContext } from '../../locale-context.js';
import { pluralsOf } from '../../plurals/plurals.js';
import { describe } from '../../support/excerpt.js';
import { oneOf } from '../../support/option-values.js';
import { bracketsOf, leadingMinus } from '../layout.js';
import { NumPunct } from '../num-punct.js';
import { NumText } from '../num-text.js';
import type { NumberStyle } from '../num-text.js';
import { numeralsOf } from '../numerals.js';
import { isOverridden, unlessOverridden } from '../overridden.js';
import { BaseStyle } from './base-style.js';
import type { StyleReader } from './base-style.js';
import { NUMBER_OPTIONS, resolveDigitOptions } from './options.js';
import type { NumberOptions, ResolvedNumberOptions } from './options.js';
import type { NumberPart } from './parts.js';
import { runtimeSystem } from './runtime-system.js';
import { canonicalNumber, decimalOf, shortNumberOf } from './value.js';
import type { NumberInput } from './value.js';
import type { Surroundings } from './write/affixes.js';
import { notationOf } from './write/notation.js';
import { NumberWriter } from './write/writer.js';

/** Asks the locale's `NumText`, and so its `Plurals`, for the category of a number as it is shown. */
export function pluralSelector({ locale, language }: LocaleContext): (number: string) => string {
  const facet = locale.use(NumText);
  const plurals = pluralsOf(locale, language);
  return (number) => facet.pluralCategory(number, language, plurals);
}

/** A locale's `NumPunct` for a numbering system. */
export function numPunctFor({ locale, language }: LocaleContext, system: string | undefined): NumPunct {
  const punct = locale.use(NumPunct);
  if (system === undefined || system === punct.numberingSystem()) return punct;
  const { numeric } = runtimeSystem(language, system);
  const others = punct.otherSystems();
  const changes = { ...unlessOverridden(punct, NumPunct, others[system] ?? { ...others.latn, ...numeric }) };
  // No system has brackets for a minus, so they are a user's even in a facet that was built from plain values.
  if (bracketsOf(punct.minusSign())) delete changes.minusSign;
  if (changes.percentLayout && isOverridden(punct, NumPunct, 'grouping')) {
    changes.percentLayout = { ...changes.percentLayout, grouping: undefined };
  }
  return NumPunct.from(locale, { digits: numeric.digits, ...changes, numberingSystem: system });
}

/** How the everyday API writes numbers, percents and units under one set of options. */
export class EverydayNumberStyle
  extends BaseStyle<EverydayNumberStyle, NumberOptions, NumberInput, string>
  implements NumberStyle
{
  readonly surface = 'everyday';
  readonly options: ResolvedNumberOptions;
  readonly punct: NumPunct;
  readonly writer: NumberWriter;

  constructor(
    context: LocaleContext,
    readonly facet: NumText,
    given: NumberOptions,
    reader?: StyleReader<EverydayNumberStyle, string>,
  ) {
    super(context, given, NUMBER_OPTIONS, reader);
    const { language, name } = context;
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
    const brackets = bracketsOf(signs.minus);
    // As in Intl, the unit `percent` looks like the style, and in compact notation the style like the unit.
    const isPercent = style === 'percent' || (unit === 'percent' && unitDisplay !== 'long');
    const hasPercentSign = isPercent && options.notation !== 'compact';
    const layout = hasPercentSign ? punct.percentLayout() : { positive: '#' };
    const around: Surroundings = {
      layout: (shown) => (shown === 'minus' && brackets ? { positive: layout.positive } : layout),
      sign: (shown) => (shown === 'minus' && brackets) || [signs[shown]],
      ...(hasPercentSign
        ? { symbol: { type: unit ? 'unit' : 'percentSign', value: punct.percentSign() } }
        : style !== 'decimal' && {
            name: { type: 'unit', forms: facet.unitNames(unit ?? style, unitDisplay, language) },
          }),
    };

    this.options = Object.freeze(options);
    this.punct = punct;
    this.writer = new NumberWriter({
      options,
      numerals: numeralsOf(punct, { grouping: layout.grouping }, options.useGrouping),
      scale: style === 'percent' ? 2 : 0,
      notation,
      around,
      exponentSign: punct.exponentSign(),
      minusSign: leadingMinus(signs.minus),
      pluralOf: pluralSelector(context),
    });
  }

  decimalOf(value: NumberInput): string {
    return canonicalNumber(value);
  }

  protected shortNumberOf(value: NumberInput): number {
    return shortNumberOf(value);
  }

  protected untidyParts(value: NumberInput): NumberPart[] {
    if (typeof value !== 'number' || Number.isFinite(value)) return this.writer.parts(decimalOf(value));
    if (Number.isNaN(value)) return this.writer.surround({ type: 'nan', value: this.punct.nan() }, false);
    return this.writer.surround({ type: 'infinity', value: this.punct.infinity() }, value < 0);
  }

  protected create(options: NumberOptions): EverydayNumberStyle {
    return new EverydayNumberStyle(this.context, this.facet, options, this.reader);
  }
}
