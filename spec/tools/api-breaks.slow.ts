import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { breaksBetween as compare, isStyle } from '../../tools/api/breaks.js';
import { ROOT } from '../support/programs.js';

const report = (lines: string[], helpers = ''): string =>
  `# API\n\n## lib\n\n${lines.join('\n')}\n\n## Not exported, but named above\n\n${helpers}\n`;

const breaksBetween = (was, now, mayGrow = () => true) => compare(was, now, mayGrow);
const releasedReport = (commit) => readFileSync(join(ROOT, `tools/data/api-${commit}.txt`), 'utf8');

const breaksOf = (rows: string[][], mayGrow?): string[] =>
  breaksBetween(report(rows.map(([was]) => was)), report(rows.map(([, now]) => now)), mayGrow);

test('what only grows passes', (t) => {
  const rows = [
    ['', 'function added(): void;'],
    ['function wider(a: string): void;', 'function wider(a: string | number, b?: 1): void;'],
    [
      'function overloaded(a: string): 1;',
      'function overloaded(a: string): 1;\nfunction overloaded(a: 2): 2;',
    ],
    ["type Union = 'a';", "type Union = 'a' | 'b';"],
    ['function takes(a: Union): Union;', 'function takes(a: Union): Union;'],
    ["interface Options { a?: 'x' }", "interface Options { a?: 'x' | 'y'; b?: 1 }"],
    ['interface Format { f(a: 1): string }', "interface Format { f(a: number): 'a'; g(): void }"],
    [
      'class Box<T> { constructor(a: T); m(): this }',
      'class Box<T> { constructor(a?: T); m(): this; n(): T }',
    ],
    ['class Moved { m(): this }', 'class Base { m(): this }\nclass Moved extends Base {}'],
    ['enum Bits { a = 1 }', 'enum Bits { a = 1, b = 2 }'],
  ];
  t.deepEqual(breaksOf(rows), []);
});

test('a new entry point may export another thing under a released name', (t) => {
  const released = report(["type Order = 'a';"]);
  t.deepEqual(breaksBetween(released, report(["type Order = 'a';", '## new', 'type Order = 1;'])), []);
  t.deepEqual(breaksBetween(released, report(['type Order = 1;', '## new', "type Order = 'a';"])), [
    'Order has an incompatible type',
  ]);
});

test('each kind of break is found', (t) => {
  const rows = [
    ['function a(): void;', '', 'a is gone from lib'],
    ['function b(x: 1 | 2): void;', 'function b(x: 1): void;', 'b has an incompatible type'],
    ['function c(): string;', 'function c(): string | null;', 'c has an incompatible type'],
    ['function d(): void;', 'function d(x: 1): void;', 'd has an incompatible type'],
    ['type E = 1 | 2;', 'type E = 1;', 'E has an incompatible type'],
    ['interface F { x?: 1 }', 'interface F {}', 'F.x is gone'],
    ['interface G { x?: 1 | 2 }', 'interface G { x?: 1 }', 'G.x has an incompatible type'],
    ['interface H { x?: 1 }', 'interface H { x?: 1; y: 1 }', 'H.y is required'],
    ['class I { m(x: 1 | 2): void }', 'class I { m(x: 1): void }', 'I.m has an incompatible type'],
    ['class J { protected m(): void }', 'class J {}', 'J.m is gone'],
    ['class K { m(): void }', 'class K { protected m(): void }', 'K.m is gone'],
    ['class L { static m(): void }', 'class L {}', 'L.m is gone'],
    [
      'class M { constructor(x: 1 | 2) }',
      'class M { constructor(x: 1) }',
      'M has an incompatible constructor',
    ],
    ['abstract class N {}', 'abstract class N { abstract m(): void }', 'N.m is required'],
    ['class O {}', '// exported as a type only\nclass O {}', 'O is no value'],
    ['enum P { a = 1 }', 'enum P { a = 2 }', 'P.a is gone or has another value'],
    ['class Q { m(): this; x: 1 }', 'class Q { m(): void; x: 1 }', 'Q.m has an incompatible type'],
  ];
  t.deepEqual(
    breaksOf(rows),
    rows.map((row) => row[2]),
  );
});

test('a type that is not exported counts through what uses it', (t) => {
  const exports = ['class A extends Base {}', 'function f(x: Input): void;'];
  const was = report(exports, 'class Base { m(): void }\ntype Input = 1 | 2;');
  const now = report(exports, 'class Base {}\ntype Input = 1;');
  t.deepEqual(breaksBetween(was, now), ['A.m is gone', 'Input has an incompatible type']);
});

test('a break in the real report is found, and nothing else', (t) => {
  const released = releasedReport('74c1e26');
  const changed = released
    .replace('    protected doTruename(): string;\n', '')
    .replace('function locale(name: string | Intl.Locale)', "function locale(name: 'de')");
  t.deepEqual(breaksBetween(released, changed, isStyle), [
    'NumPunct.doTruename is gone',
    'locale has an incompatible type',
  ]);
});

test('a type must be assignable both ways, unless it is a style', (t) => {
  const rows = [
    ["type A = 'a';", "type A = 'a' | 'b';", 'A has grown'],
    ["interface B { x?: 'a' }", "interface B { x?: 'a' | 'b' }", 'B has grown'],
    ['interface C { f(): void }', 'interface C { f(): void; g(): void }', 'C has grown'],
    ['interface D { f: (x: 1) => void }', 'interface D { f: (x: 1 | 2) => void }', 'D has grown'],
    ['enum E { a = 1 }', 'enum E { a = 1, b = 2 }', 'E has grown'],
    ['interface F { x: 1 }', 'interface F { x: 1; y?: 1 }'],
    ['function g(x: 1): void;', 'function g(x: 1 | 2): void;'],
    ['interface NumberStyle { x: 1 }', 'interface NumberStyle { x: 1; with(): void }'],
  ];
  t.deepEqual(
    breaksOf(rows, isStyle),
    rows.flatMap((row) => row.slice(2)),
  );
});

test('the types that grew between the first two releases would now be refused', (t) => {
  const breaks = breaksBetween(releasedReport('9df6851'), releasedReport('74c1e26'), isStyle);
  const grown = ['DateOptions', 'ToDateOptions', 'NumberOptions', 'MoneyOptions', 'Translations'];
  for (const name of [...grown, 'NumberFormat', 'MoneyFormat', 'DateFormat']) {
    t.true(breaks.includes(`${name} has grown`), name);
  }
});
