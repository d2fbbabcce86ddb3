import {
  asFormatted,
  format,
  Locale,
  numberFormat,
  OStringStream,
  print,
  translate,
  vformat,
} from 'imbue-js';
import type { FormatArgs, FormatString, Formattable, MessageOptions, TranslateOptions } from 'imbue-js';

interface Person {
  name: string;
  born: Date | undefined;
  nickname?: string;
}
declare const person: Person;
declare const text: string;
declare const record: Record<string, string>;
declare const options: TranslateOptions;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- callers have them
declare const anything: any;
const { classic } = Locale;
const out = new OStringStream();

format(classic, '{name:>8} {n:L}', { name: 'Ada', n: 1234.5 });
format('{name} {name:s}', person);
format('{} {größe:d} {}', 1, 2, { größe: 1 });
format('{1} {a} {0}', 1, 2, { a: 1 });
format('{x:{w}.{p}f} {:>{w}}', 'a', { x: 1, w: 1, p: 1 });
format('{:>{w}}', 'a', { w: 1 });
format('{name}', record);
format('{name}', anything);
print(out, '{name}', person);
// @ts-expect-error no such member
format('{nmae}', person);
// @ts-expect-error one of two is missing
format('{name} {n}', { name: 'Ada' });
// @ts-expect-error an optional member may be missing
format('{nickname}', person);
// @ts-expect-error a string is no integer
format('{name:d}', person);
// @ts-expect-error one member must fit both of its fields
format('{name:s} {name:d}', person);
// @ts-expect-error nothing formats it
format('{a}', { a: undefined });
// @ts-expect-error no object
format('{name}');
// @ts-expect-error a string is no object
format('{length}', 'text');
// @ts-expect-error the object comes last
format('{name}', person, 1);
// @ts-expect-error the object is not the argument 0
format('{} {name}', person);
// @ts-expect-error no width
format('{x:{w}}', { x: 1 });
// @ts-expect-error a path
format('{a.b}', { 'a.b': 1 });
// @ts-expect-error mixed indexing
format('{} {a} {0}', 1, { a: 1 });
// @ts-expect-error print
print(out, '{n}', person);

function log<S extends string, A extends FormatArgs<S>>(pattern: FormatString<S, A>, ...args: A): unknown {
  const kept: readonly Formattable[] = args;
  return vformat(pattern, kept);
}
log('{name}', person);
// @ts-expect-error a wrapper is checked too
log('{n}', person);

translate(classic, 'app', 'Hello, {name}!', { values: { name: 'Ada' } });
translate(classic, 'app', 'Hello, {name}!', { values: person });
translate(classic, 'app', 'Hello, {name}!', { values: record });
translate(classic, 'app', 'Hello, {name}!', options);
translate(classic, 'app', 'Hello, {name}!', { values: anything });
translate(classic, 'app', 'Hello, {name}!', { args: ['Ada'] });
translate(classic, 'app', '{count} files', { count: 2 });
translate(classic, 'app', '{n, plural, one {file} other {files}}', { values: { n: 1 } });
translate(classic, 'app', "'{quoted}'");
translate(classic, 'app', 'key', { values: { when: new Date() } });
translate(classic, 'app', '{count} files in {name}', { count: 2, values: person });
// Without values an id may be only a key, whose translation has other fields or none.
translate(classic, 'app', 'Hello, {name}!');
translate(classic, 'app', 'Hello, {name}!', undefined);
translate(classic, 'app', 'Hello, {name}!', {});
translate(classic, 'app', '{n} files', { count: 2 });
translate(classic, 'app', '{count} files', { context: 'menu' });
translate(classic, 'app', '{n} file', { count: 2, plural: '{n} files' });
translate(classic, 'app', 'Hello, {name}!', anything);
translate(classic, 'app', 'Hello, {name}!', { ...anything, count: 2 });
translate(classic, 'app', anything, anything);
translate(classic, 'app', 'not closed: {');
translate.call(undefined, classic, 'app', 'Hello, {name}!', { count: 2 });
translate.bind(undefined, classic, 'app')('Hello, {name}!', { count: 2 });
export const optional = (given?: TranslateOptions) => translate(classic, 'app', 'Hello, {name}!', given);
export const some = (given: Omit<TranslateOptions, 'args' | 'default'>) =>
  translate(classic, 'app', 'Hello, {name}!', given);
export const genericOptions = <Options extends TranslateOptions>(given: Options) =>
  translate(classic, 'app', 'Hello, {name}!', given);
export const genericBoth = <Id extends string, Options extends TranslateOptions>(id: Id, given?: Options) =>
  translate(classic, 'app', id, given);
export const byField = <Id extends '{a}' | '{b}'>(id: Id) => translate(classic, 'app', id, { count: 2 });
translate(classic, 'app', text);
translate(classic, 'app', text, undefined);
export const lookup: MessageOptions = options;
export const asReleased: (locale: Locale, catalog: string, id: string, options?: TranslateOptions) => string =
  translate;
export const generic = <Id extends string>(id: Id, given?: TranslateOptions) =>
  translate(classic, 'app', id, given);
export const byKey = <Id extends 'a' | 'b'>(id: Id) => translate(classic, 'app', id);
export const spread = (...parameters: Parameters<typeof translate>) => translate(...parameters);
spread(classic, 'app', 'key', { count: 1 });
// @ts-expect-error no such value
translate(classic, 'app', 'Hello, {name}!', { values: { nmae: 'Ada' } });
// @ts-expect-error no count
translate(classic, 'app', '{count} files in {name}', { values: person });
// @ts-expect-error no such option
translate(classic, 'app', 'key', { count: 1, contxt: 'menu' });
// @ts-expect-error a count is a number
translate(classic, 'app', 'key', { count: '1' });

asFormatted(1, numberFormat);
asFormatted(1n, numberFormat(classic));
// @ts-expect-error the format does not take it
asFormatted([1], numberFormat);
