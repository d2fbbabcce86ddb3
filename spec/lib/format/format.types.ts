import { char, float32, format, formattedSize, formatTo, formatToN, int32, Locale, pointer } from 'imbue-js';
import { OStringStream, print, println, StringStream, tuple, vformat } from 'imbue-js';
import * as node from '../../../lib/node/standard/print.js';
import type { FormatArgs, Formattable, Formatter, FormatString } from 'imbue-js';

declare const text: string;
declare const count: number;
declare const flag: boolean;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers have them
declare const anything: any;
declare const either: string | number;
declare const numbers: readonly number[];
declare const mixed: (string | number)[];
declare const branded: string & { brand: true };
declare const custom: { formatter: Formatter<object, { upper: boolean }> };
const out = new OStringStream();
const { classic } = Locale;

declare class Foreign {
  private readonly secret: number;
}
declare module 'imbue-js' {
  interface Formatters {
    Foreign: Foreign;
  }
}

// Valid calls.
format('');
format('{{}} }}{{ {{{}}}', 1);
format('{}', 1, 'spare');
format('{1} {0} {1:>{2}.{2}}', 1, 'a', 2);
format('{:{}.{}f} {:s}', 1.5, 8, 2, 'a');
format('{:d} {:x} {:b} {:o} {:X}', 1, 2n, true, char('a'), int32(1));
format('{:c} {:c} {:?} {:?} {:s}', 65, char('a'), 'a', char('a'), flag);
format('{:e} {:La} {:p} {:P}', 1, float32(1), null, pointer(1));
format('{:d<5} {:s>} {::^5} {::>5d} {: }', 'a', 1, 'a', 1, 1);
format('{::#x} {:n:.2f} {:::d} {::}', numbers, new Float64Array(), [[1]], new Set(['a']));
format(
  '{:m} {:m} {:n} {::m} {:s} {:?s}',
  new Map([['a', [1]]]),
  tuple(1, 2),
  [],
  [tuple(1, 2)],
  ['a'],
  [char('a')],
);
format('{:%F %T} {:d} {:a:b} {:x{y}{}} {::%T}', custom, custom, new Foreign(), custom, 'nested', [custom]);
format('{} {:>5} {:d}', either, either, flag ? 1 : 2n);
format('{:d} {:s} {}', anything, anything, anything);
format(anything, 1);
format('{} {}', ...anything);
format('{:d} {:d}', ...numbers);
format('{:s} {:d} {}', 'a', ...mixed);
format('{:s} {:d}', ...(['a', 1] as const));
format(text);
format(text, 1, 'a');
format(branded, 1);
format(flag ? '{:d}' : '{:x} {}', 1, 2);
format(`{:${count}d} {${text}`, 1);
format(`${text}} {0}`, 1);
format(classic, '{:L}', 1);
vformat('{', [undefined]);
print(new StringStream(), '{}', 1);
println(out);

export function generic<N extends number, T extends Formattable, S extends string, K extends '{}' | '{:d}'>(
  n: N,
  value: T,
  values: T[],
  pattern: S,
  known: K,
): void {
  format('{:d} {} {}', n, value, values);
  format(pattern, value);
  format(known, n);
  format(`${pattern}: {}`, n);
}

export function variadic<A extends Formattable[]>(...args: A): void {
  format('{} {}', ...args);
  format('{:d} {}', 1, ...args);
  format(text, ...args);
}

function log<S extends string, A extends FormatArgs<S>>(pattern: FormatString<S, A>, ...args: A): void {
  vformat(pattern, args);
  println<S, A>(out, pattern, ...args);
  format(pattern, ...args);
}
log('{:d}', 1);
// @ts-expect-error a wrapper is checked too
log('{:d}', 'a');

// Long format strings.
type Times5<S extends string> = `${S}${S}${S}${S}${S}`;
type Times1000<S extends string> = Times5<Times5<Times5<`${S}${S}${S}${S}${S}${S}${S}${S}`>>>;
declare const thirtyFields: Times5<'{:d} {:>8.2f} {} {:x} {:e} {:+} '>;
declare const long: `${Times1000<'ab'>}{:d}`;
declare const manyBraces: Times1000<'{{}}'>;
declare const manyFields: Times1000<'{:{}.{}f}'>;
const ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const;
format(thirtyFields, ...ten, ...ten, ...ten);
format(long, 1);
format(manyBraces);
format(manyFields, ...numbers);
// @ts-expect-error 29 arguments
format(thirtyFields, ...ten, ...ten, 1, 2, 3, 4, 5, 6, 7, 8, 9);
// @ts-expect-error the field after 2,000 characters is checked
format(long, 'a');

// @ts-expect-error too few arguments
format('{} {}', 1);
// @ts-expect-error no arguments
format('{}');
// @ts-expect-error no argument 2
format('{2}', 1, 2);
// @ts-expect-error no argument for the width
format('{:{}}', 1);
// @ts-expect-error unclosed
format('{:d', 1);
// @ts-expect-error unclosed after a nested field
format('{:{}', 1, 2);
// @ts-expect-error a lone closing brace
format('a } {}', 1);
// @ts-expect-error a named field needs an object
format('{name}', 1);
// @ts-expect-error a leading zero
format('{01}', 1, 2);
// @ts-expect-error mixed indexing
format('{} {0}', 1);
// @ts-expect-error mixed indexing in a spec
format('{0:{}}', 1, 2);
// @ts-expect-error a string is no integer
format('{:d}', 'text');
// @ts-expect-error a number is no string
format('{} {:s}', 1, 2);
// @ts-expect-error one argument must fit both of its fields
format('{0:s} {0:d}', 'a');
// @ts-expect-error a bigint is no float
format('{:.2f}', 1n);
// @ts-expect-error a float is no integer
format('{:x}', float32(1));
// @ts-expect-error an unknown type
format('{:z}', 1);
// @ts-expect-error the elements are no integers
format('{::d}', ['a']);
// @ts-expect-error a string is no range
format('{:n}', 'a');
// @ts-expect-error undefined
format('{}', undefined);
// @ts-expect-error a plain object
format('{}', { a: 1 });
// @ts-expect-error a class without a formatter
format(text, new WeakMap());
// @ts-expect-error a symbol in a range
format('{}', [Symbol()]);
// @ts-expect-error with a locale
format(classic, '{:d}', 'a');
// @ts-expect-error formatTo
formatTo(out, '{} {}', 1);
// @ts-expect-error formatToN
formatToN(out, 1, classic, '{:d}', 'a');
// @ts-expect-error formattedSize
formattedSize('{');
// @ts-expect-error print
print(out, '{:d}', 'a');
// @ts-expect-error println
println(out, '{}');

// A locale's name in the place of a locale.
// @ts-expect-error it would give de-DE
format('de-DE', '{:L}', 1234);
// @ts-expect-error the user's locale
format('', '{:L}', 1234);
// @ts-expect-error the same, with an array
vformat('', '{:L}', [1234]);
// @ts-expect-error a language alone
format('de', 'Summe: {:L} €', count);
// @ts-expect-error a POSIX name
format('de_DE.UTF-8', '{:L}', ...numbers);
// @ts-expect-error either of two
format(flag ? 'de' : 'zh-Hant', '{:L}', 1);
// @ts-expect-error a format string that is no literal
format('de-DE', text, 1);
// @ts-expect-error formatTo
formatTo(out, 'de-DE', '{:L}', 1);
// @ts-expect-error formatToN
formatToN(out, 1, 'de-DE', '{:L}', 1);
// @ts-expect-error formattedSize
formattedSize('de-DE', '{:L}', 1);
// @ts-expect-error vformat
vformat('de-DE', '{:L}', [1]);
// @ts-expect-error print
print(out, 'de-DE', '{:L}', 1);
// @ts-expect-error println
println(out, 'de-DE', '{:L}', 1);
// @ts-expect-error without a stream
node.println('de-DE', '{:L}', 1);
// @ts-expect-error a wrapper
log('de-DE', '{:L}', 1);
// Spare arguments, and braces in an argument, are no mistake.
format('done', 'spare', 1);
format('done', text, 1);
format('done', anything, 1);
format('done', ...anything);
format('to-do', text, 1);
format('de-DE');
format('');
format('', 'spare', 1);
format(flag ? '' : '{} {}', text, 1);
format('no fields here', '{}', 1);
format('{}', '{:L}', 1);
format(text, '{:L}', 1);
format(flag ? '{}' : 'none', '{}');

node.print('{:d}', 1);
node.print(out, '{:d}', 1);
node.println();
node.println(out);
node.println('{} {}', 1, 'a');
// @ts-expect-error too few arguments
node.println('{}');
// @ts-expect-error a string is no integer
node.print('{:d}', 'a');
