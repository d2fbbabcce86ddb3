// A table's fast paths against what they stand in for: the column's own reader.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { locale, MoneyText, NumText, TimeText } from '../../../lib/index.js';
import { settingsOf } from '../../../lib/table/columns/settings.js';
import { ColumnReader } from '../../../lib/table/rows/column-reader.js';
import { detectColumn } from '../../../lib/table/index.js';
import { check } from '../../support/property.js';
import { de, read } from './support.js';

/** Holds the fast path to the column's reader on each cell, and gives how many of them it took. */
function countTaken(cells, options) {
  const column = detectColumn([], options);
  const reader = new ColumnReader(0, column, true, settingsOf(options));
  for (const cell of cells) reader.read(cell, undefined);
  const taken = cells.filter((cell) => reader.readFast(cell) !== undefined);
  for (const cell of taken) {
    const { ok, value, currency } = column.tryParse(cell);
    assert.deepEqual(
      [cell, true, reader.readFast(cell), reader.numbers?.currency],
      [cell, ok, value, currency],
    );
  }
  return taken.length;
}

const digits = fc.array(fc.constantFrom(...'0001112235699'), { minLength: 20, maxLength: 20 });
/** Puts digits in the place of each `#`. */
const filled = (shape, some) => shape.replace(/#/g, (_, i) => some[i % some.length]);
const anyLocale = fc
  .constantFrom(
    'C',
    'de-DE',
    'de-CH',
    'en-US',
    'en-IN',
    'en-NL',
    'fr-FR',
    'ja-JP',
    'th-TH',
    'fa-IR',
    'zh-TW',
    'ar-EG',
  )
  .map(locale);

test('a number in a cached frame is what the column reads', (t) => {
  const format = fc
    .record(
      {
        kind: fc.constantFrom('number', 'money', 'percent'),
        decimal: fc.constantFrom('.', ','),
        group: fc.constantFrom('.', ',', ' ', "'"),
        credit: fc.constantFrom('negative', 'unknown'),
        sides: fc.constant('HS'),
        leadingZeros: fc.boolean(),
      },
      { requiredKeys: ['kind'] },
    )
    .filter(({ decimal, group }) => decimal === undefined || decimal !== group);
  const frame = fc.constantFrom(
    ..."@|-@|+@|@-|(@)| @ |'@|€@|€ -@|@ €|-@ USD|¥@-|₹.@|,@|@,-|@ Fr.-|@%|-@ %|@ CR|@ DR|@ S|@e|@ kg".split(
      '|',
    ),
  );
  const body = fc.constantFrom(
    ...[
      "#|##|####|#.#|#,##|#.###|#,###|##.###,##|#,###,###.#|#,##,###|# ###|#'###.##|#\u00a0###,#|#.#.#",
      '#'.repeat(16),
    ]
      .join('|')
      .split('|'),
  );
  const cells = fc
    .tuple(
      fc.array(frame, { minLength: 2, maxLength: 4 }),
      fc.array(fc.tuple(body, digits), { minLength: 30 }),
    )
    .map(([frames, bodies]) =>
      frames.flatMap((each) => bodies.map((pair) => each.replace('@', filled(...pair)))),
    );
  let taken = 0;
  const property = fc.property(anyLocale, format, cells, (where, format, cells) => {
    taken += countTaken(cells, { locale: where, format, placeholders: ['1', '-9'] });
  });
  check(property, 200);
  t.true(taken > 1000);
});

test('a date of a cached shape is what the column reads', (t) => {
  const format = fc.oneof(
    fc.record(
      {
        kind: fc.constantFrom('date', 'datetime', 'time'),
        order: fc.constantFrom('dmy', 'mdy', 'ymd'),
        separator: fc.constantFrom('.', '/'),
      },
      { requiredKeys: ['kind'] },
    ),
    fc.record({
      kind: fc.constant('date'),
      pattern: fc.constantFrom('%d.%m.%Y', '%Y-%d-%m', '%m/%d/%Y %I:%M'),
    }),
  );
  const date = fc.constantFrom(
    ...'##.##.20##|0#.1#.19##|#/#/20##|1#/#/####|#/2#/2###|20##-0#-##|20##-02-29|####-1#-0#|0#.0#.##|1##/0#/1#|0#/0#/25##'.split(
      '|',
    ),
  );
  const time = fc.constantFrom('', '', ' ', ' ##:##', ' #:##:##', 'T2#:##:##', ' 1#.##', ' 0#:0#-1#');
  const cells = fc
    .tuple(
      fc.array(fc.tuple(date, time), { minLength: 2, maxLength: 4 }),
      fc.array(digits, { minLength: 30 }),
    )
    .map(([shapes, all]) => shapes.flatMap((shape) => all.map((some) => filled(shape.join(''), some))));
  let taken = 0;
  const property = fc.property(anyLocale, format, cells, (where, format, cells) => {
    taken += countTaken(cells, { locale: where, format, placeholders: ['01.10.1900'] });
  });
  check(property, 200);
  t.true(taken > 500);
});

test('the usual cells of a German export all take the fast path', (t) => {
  const amounts = ['1.234,50 €', '-0,99 €', '12', '-7,5', '3,00 USD'];
  t.is(countTaken(amounts, { locale: de, format: { kind: 'money', decimal: ',', group: '.' } }), 5);
  const dates = ['29.02.2032', '1.2.2031', '24.12.2031 18:30', '2031-12-24T18:30:59'];
  t.is(countTaken(dates, { locale: de, format: { kind: 'datetime', order: 'dmy' } }), 4);
});

test('a mark in the place of a digit is no digit', (t) => {
  t.is(countTaken(['09.03.2031', '09.03.203:', '1/.03.2031'], { format: { kind: 'date', order: 'dmy' } }), 1);
});

test('a column asks about only so many frames and shapes', (t) => {
  const padded = (text) => Array.from({ length: 13 }, (_, i) => text + ' '.repeat(i));
  t.is(countTaken(padded('5'), { format: 'number' }), 12);
  t.is(countTaken(padded('2031-03-09'), { format: 'date' }), 12);
});

test('an override sees every cell of a table, however like the others it is', async (t) => {
  const changing = (Kind, cell, value) =>
    new (class extends Kind {
      doParse(text, style) {
        return text === cell ? { ok: true, value } : super.doParse(text, style);
      }
    })();
  const text = 'Tag;Zahl;Betrag\n24.12.2031;1,5;1,50 €\n25.12.2031;2,5;2,50 €\n26.12.2031;3,5;3,50 €\n';
  const lastRow = async (facet) => (await read(text, { locale: de.with(facet) })).values.at(-1);
  const day = { year: 2000, month: 1, day: 2 };
  const amount = { minorUnits: 999n, currency: 'EUR', fractionDigits: 2 };
  t.deepEqual(await lastRow(changing(TimeText, '26.12.2031', day)), ['2000-01-02', '3.5', '3.50']);
  t.deepEqual(await lastRow(changing(NumText, '3,5', '7')), ['2031-12-26', '7', '3.50']);
  t.deepEqual(await lastRow(changing(MoneyText, '3,50 €', amount)), ['2031-12-26', '3.5', '9.99']);
});

test('a column reads a date as a new one does, whatever it has read before', (t) => {
  const shape = fc.constantFrom(
    '20##-0#-0#',
    '20##-#-#',
    '20##- #- #',
    '0#/0#/20##',
    '#/ #/20##',
    '0#/0#/##',
    '#/#/25##',
    '0#-0#-##',
    '#.#.##',
    '#. #. 20##',
    '20##0#0#',
    '0#0#20##',
    '0#/0#',
    '# Mar ##',
    '1##/0#/0#',
    '#/\u200e#/20##',
  );
  const cell = fc.tuple(shape, digits).map(([each, some]) => filled(each, some));
  const format = fc.record(
    { kind: fc.constant('date'), order: fc.constantFrom('dmy', 'mdy', 'ymd') },
    { requiredKeys: ['kind'] },
  );
  const property = fc.property(anyLocale, format, fc.array(cell), (locale, format, cells) => {
    const used = detectColumn([], { locale, format });
    for (const each of cells) {
      const [result, fresh] = [used, detectColumn([], { locale, format })].map(({ tryParse }) =>
        tryParse(each),
      );
      assert.deepEqual([each, result.ok, result.value], [each, fresh.ok, fresh.value]);
    }
  });
  t.notThrows(() => check(property, 500));
});
