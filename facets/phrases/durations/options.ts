import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf, wholeNumber } from '../../support/option-values.js';
import { WIDTHS } from '../widths.js';
import { DURATION_UNITS, Unit } from './data.js';
import type { DurationUnit } from './data.js';

/** How one unit is written: by a name, or as a number. Only hours, minutes and seconds take `2-digit`. */
export type DurationUnitStyle = 'long' | 'short' | 'narrow' | 'numeric' | '2-digit';

/** For each unit its style, such as `hours`, and whether it is written when it is zero, such as `hoursDisplay`. */
export type DurationUnitOptions = Readonly<
  Record<DurationUnit, DurationUnitStyle> & Record<`${DurationUnit}Display`, 'auto' | 'always'>
>;

/** The options of `durationFormat`, as in `Intl.DurationFormat`. Any other is an error. */
export interface DurationOptions extends Partial<DurationUnitOptions> {
  /** Default `short`. Every width is read, but `2:45` only where the hours or the minutes are numbers. */
  readonly style?: 'long' | 'short' | 'narrow' | 'digital';
  /** From 0 to 9: the decimals of a unit that smaller ones are written as. The rest is cut off. */
  readonly fractionalDigits?: number;
  /** Such as `latn` or `arab`. Default: the locale's. */
  readonly numberingSystem?: string;
  /** Has no effect, since the locale is given. */
  readonly localeMatcher?: 'best fit' | 'lookup';
}

/** {@link DurationOptions} with their defaults filled in. */
export interface ResolvedDurationOptions extends DurationUnitOptions {
  /** The locale's tag. */
  readonly locale: string;
  /** The name of the digits. */
  readonly numberingSystem: string;
  /** As given, or `short`. */
  readonly style: 'long' | 'short' | 'narrow' | 'digital';
  /** Only where it is given. */
  readonly fractionalDigits?: number;
}

/** Whether a unit is written without its name. Below seconds, that means as decimals. */
export function isNumeric(style: DurationUnitStyle | undefined): style is 'numeric' | '2-digit' {
  return style === 'numeric' || style === '2-digit';
}

/** ECMA-402's GetDurationUnitOptions. */
function unitOptions(
  unit: Unit,
  given: DurationOptions,
  base: ResolvedDurationOptions['style'],
  previous: DurationUnitStyle | undefined,
): [DurationUnitStyle, 'auto' | 'always'] {
  const name = DURATION_UNITS[unit]!;
  const isOnClock = unit >= Unit.hours && unit <= Unit.seconds;
  const numeric = isOnClock
    ? (['numeric', '2-digit'] as const)
    : unit > Unit.seconds
      ? (['numeric'] as const)
      : [];
  const asked = given[name] === undefined ? undefined : oneOf(name, given[name], [...WIDTHS, ...numeric]);
  const followsNumber = isNumeric(previous);
  const usual = followsNumber || (base === 'digital' && unit >= Unit.hours) ? 'numeric' : base;
  const style = asked ?? (usual === 'digital' ? 'short' : usual);
  if (followsNumber && !isNumeric(style)) {
    throw new RangeError(`${name} must be numeric, since the unit before it is`);
  }
  const isFraction = unit > Unit.seconds && isNumeric(style);
  const showsZero = !isFraction && (asked !== undefined || isNumeric(style));
  const display = oneOf(
    `${name}Display`,
    given[`${name}Display`],
    showsZero ? ['always', 'auto'] : ['auto', 'always'],
  );
  if (isFraction && display === 'always') {
    throw new RangeError(`${name}Display cannot be "always" where ${name} are written as decimals`);
  }
  return [followsNumber && isOnClock ? '2-digit' : style, display];
}

/** Checks the options and fills in the defaults. */
export function resolveDurationOptions(
  given: DurationOptions,
): Omit<ResolvedDurationOptions, 'locale' | 'numberingSystem'> {
  const unitNames = DURATION_UNITS.flatMap((name) => [name, `${name}Display`]);
  requireKnownOptions(given, ['style', 'fractionalDigits', 'numberingSystem', 'localeMatcher', ...unitNames]);
  oneOf('localeMatcher', given.localeMatcher, ['best fit', 'lookup']);
  const style = oneOf('style', given.style, ['short', 'long', 'narrow', 'digital']);
  const units: Record<string, string> = {};
  let previous: DurationUnitStyle | undefined;
  for (const [unit, name] of DURATION_UNITS.entries()) {
    const [unitStyle, display] = unitOptions(unit, given, style, previous);
    units[name] = previous = unitStyle;
    units[`${name}Display`] = display;
  }
  const fractionalDigits = wholeNumber('fractionalDigits', given.fractionalDigits, 9);
  return {
    style,
    ...(units as DurationUnitOptions),
    ...(fractionalDigits !== undefined && { fractionalDigits }),
  };
}
