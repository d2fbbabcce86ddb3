import { asDate, asMoney, float64, int32, int64, Locale, numberFormat, scan, word } from 'imbue-js';
import type { DateFields, IStream, Money, ParseResult, Scannable, Scanned, ScanString } from 'imbue-js';
import {
  Day,
  Month,
  MonthDay,
  seconds,
  systemClock,
  timePoint,
  Weekday,
  Year,
  YearMonth,
  YearMonthDay,
} from 'imbue-js/chrono';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function gives<Expected>(): <T>(
  result: ParseResult<T> & (Same<T, Expected> extends true ? unknown : never),
) => void;

declare const text: string;
declare const many: (typeof int32)[];
declare class Point {
  static extractFrom(input: IStream): Point | undefined;
  x: number;
}
declare const quarter: { fromStream(input: IStream, pattern: string): { value: 1 | 2 | 3 | 4 } | undefined };
const { classic } = Locale;

gives<[string, number]>()(scan(classic, text, '{}: {:L} kg', word, float64));
gives<[Money, DateFields, bigint]>()(scan(classic, text, '{} am {} {:x}', asMoney, asDate, int64));
gives<[number, Point, 1 | 2 | 3 | 4]>()(scan(text, '{} {} {:%b}', numberFormat(classic), Point, quarter));
gives<[YearMonthDay, ReturnType<typeof seconds>]>()(scan(text, '{1:%T} {0:%F}', YearMonthDay, seconds));
gives<[Day, Month, Year, Weekday, MonthDay, YearMonth]>()(
  scan(text, '{}{}{}{}{}{}', Day, Month, Year, Weekday, MonthDay, YearMonth),
);
gives<number[]>()(scan(text, '{} {}', ...many));
gives<[]>()(scan(text, '{{}}'));
scan(text, '{:%F %T}', timePoint(systemClock, seconds));
scan(text, text, int32, word);
// @ts-expect-error the check of the result can fail
gives<[number]>()(scan(text, '{}', word));

// @ts-expect-error too few types
scan(text, '{} {}', int32);
// @ts-expect-error too many types
scan(text, '{}', int32, int32);
// @ts-expect-error with a locale
scan(classic, text, '{}');
// @ts-expect-error one type twice, and one never
scan(text, '{0} {0}', int32, int32);
// @ts-expect-error a name
scan(text, '{n}', int32);
// @ts-expect-error unclosed
scan(text, '{', int32);
// @ts-expect-error a value is no type
scan(text, '{}', 5);
// @ts-expect-error nothing reads this class
scan(text, '{}', Map);

function mustScan<S extends string, T extends readonly Scannable[]>(
  pattern: ScanString<S, T>,
  ...types: T
): Scanned<T> {
  const result = scan<S, T>(text, pattern, ...types);
  if (!result.ok) throw result.error;
  return result.value;
}
mustScan('{}', int32)[0].toFixed();
// @ts-expect-error a wrapper is checked too
mustScan('{} {}', int32);
