// duration = number {space} unit
// unit     = ["[" num ["/" den] "]"] (symbol | name)
// time     = duration {space} epoch
import { accept, peekCodePoint, stateAfter } from '../../../facets/cursor.js';
import type { Cursor } from '../../../facets/cursor.js';
import type { FacetSource } from '../../../facets/facet.js';
import { Fmt } from '../../../facets/ios.js';
import type { IosFormat } from '../../../facets/ios.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import type { NumberSymbols } from '../../../facets/numeric/number-symbols.js';
import { memoize } from '../../../facets/support/memoize.js';
import { CLASSIC_SYMBOLS, DurationPunct, PLURAL_FORMS } from '../../../facets/time/duration-punct.js';
import { NameTree, NO_NAME } from '../../../facets/time/pattern/name-tree.js';
import { skipSpace } from '../../../facets/white-space.js';
import { input } from '../../stream/input.js';
import type { Ios } from '../../stream/ios.js';
import type { AnyCount, Scale } from '../counts/count.js';
import type { Fraction } from '../counts/fraction.js';
import { namedPeriods } from './named-units.js';
import { countOfSeconds } from '../counts/seconds.js';
import { isLetter, readCount, readInteger } from './read-number.js';

/** Extracts a duration in any unit, as a count of `scale`. With a clock's name, that clock's epoch must follow. */
export function extractCount(stream: Ios, scale: Scale, clock?: string): AnyCount | undefined {
  return extractDuration(stream, scale.rep === 'float', (num, den) => countOfSeconds(num, den, scale), clock);
}

/** The same for any kind of count, which `convert` makes of `num`/`den` seconds if it can. */
export function extractDuration<T>(
  stream: Ios,
  isFloating: boolean,
  convert: (num: bigint, den: bigint) => T | undefined,
  clock?: string,
): T | undefined {
  return input(stream, false, (source, ios) => {
    const seconds = readSeconds(source, ios, isFloating);
    const value = seconds && convert(...seconds);
    const isWhole = value !== undefined && (clock === undefined || readEpoch(source, ios.getloc(), clock));
    return { value: isWhole ? value : undefined, state: stateAfter(source, isWhole) };
  });
}

function readSeconds(source: Cursor, ios: IosFormat, isFloating: boolean): Fraction | undefined {
  // In hexadecimal, "1fs" could be 31 seconds or a femtosecond.
  if (ios.flags() & (Fmt.hex | Fmt.oct)) return undefined;
  const locale = ios.getloc();
  const count = readCount(source, ios, isFloating, (rest) => readUnit(rest, locale) !== undefined);
  const unit = count && readUnit(source, locale);
  return unit && [count[0] * unit[0], count[1] * unit[1]];
}

/** The seconds in one tick. */
function readUnit(source: Cursor, locale: FacetSource): Fraction | undefined {
  skipSpace(source, locale);
  const factor = accept(source, '[') ? readFactor(source, numberSymbolsOf(locale)) : ([1n, 1n] as const);
  if (!factor) return undefined;
  const { value, end } = unitTreeOf(locale.use(DurationPunct)).match(source, 0);
  if (value === NO_NAME || isLetter(peekCodePoint(source, end))) return undefined;
  source.skip(end);
  const { num, den } = namedPeriods()[value]!;
  return [factor[0] * num, factor[1] * den];
}

function readFactor(source: Cursor, symbols: NumberSymbols): Fraction | undefined {
  const num = readInteger(source, symbols);
  const den = accept(source, '/') ? readInteger(source, symbols) : 1n;
  return num && den && accept(source, ']') ? [num, den] : undefined;
}

/** Every word for a unit, with its place among the named periods. Case matters: `ms` is not `Ms`. */
const unitTreeOf = /* @__PURE__ */ memoize((punct: DurationPunct) => {
  const tree = new NameTree((code) => code);
  namedPeriods().forEach(({ unit }, index) => {
    for (const form of PLURAL_FORMS) tree.add(punct.unitName(unit, form), index, 0);
    tree.add(punct.symbol(unit), index, 0);
    tree.add(CLASSIC_SYMBOLS[unit], index, 1);
    if (unit === 'microseconds') for (const symbol of ['us', '\u03bcs']) tree.add(symbol, index, 1);
  });
  return tree;
});

function readEpoch(source: Cursor, locale: FacetSource, clock: string): boolean {
  const epoch = locale.use(DurationPunct).epoch(clock);
  if (epoch === '') return true;
  skipSpace(source, locale);
  return accept(source, epoch);
}
