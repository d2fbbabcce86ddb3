import test from 'ava';
import { locale, NumText, TimeText } from '../../../lib/index.js';
import { detectColumn } from '../../../lib/table/index.js';
import { de, us } from './support.js';

/** `LOCALE|cell|cell`, with `-` for no locale. */
function detect(line: string, options = {}) {
  const [name, ...cells] = line.split('|');
  const column = detectColumn(cells, { locale: name === '-' ? undefined : locale(name!), ...options });
  const shown = cells.map(column.tryParse).map((result) => {
    return result.ok ? `${result.value ?? '~'}${result.currency ?? ''}` : 'refused';
  });
  return `${column.kind} by ${column.basis}: ${shown.join(' ')}`;
}

function cases(title: string, table: string) {
  test(title, (t) => {
    for (const line of table.trim().split('\n')) {
      const [input, expected] = line.trim().split(' => ');
      t.is(detect(input!), expected!, input);
    }
  });
}

cases(
  'values outrank the locale, which breaks ties',
  `
  de|-59.99|1.194|-- => number by values: -59.99 1.194 ~
  de|0.123|1.234 => number by values: 0.123 1.234
  de|1234.567|1.234 => number by values: 1234.567 1.234
  en-US|1.234.567|1.234 => number by values: 1234567 1234
  de|1.234|5.678 => number by locale: 1234 5678
  en-US|1.234|5.678 => number by locale: 1.234 5.678
  -|1.234|5 => number by ambiguous: refused 5
  fr|1.234|5 => number by ambiguous: refused 5
  en-US|1.5|2,5|1,234 => number by ambiguous: 1.5 2.5 refused
  en-US|13/04/2031|03/04/2031 => date by values: 2031-04-13 2031-04-03
  en-US|03/04/2031 => date by locale: 2031-03-04
  en-GB|03/04/2031 => date by locale: 2031-04-03
  ja|03/04/2031|10/10/2031 => date by ambiguous: refused 2031-10-10
  ja|21/04/05|21/12/24 => date by locale: 2021-04-05 2021-12-24
  en-US|13/04/2031|04/13/2031|03/04/2031 => date by ambiguous: 2031-04-13 2031-04-13 refused
`,
);

cases(
  'numbers, amounts and percents',
  `
  de|12,50-|4,00+|1.000,00- => number by values: -12.50 4.00 -1000.00
  de|000000012,50|-00000005,00|000000000007 => number by values: 12.50 -5.00 7
  en-US|="12.5"|'13 => number by values: 12.5 13
  ar-EG|١٬٢٣٤٫٥٠|٥٫٢٥ => number by values: 1234.50 5.25
  en-IN|1,23,456.78|12,34,567.00 Cr|5.00 Dr => money by values: 123456.78 1234567.00 -5.00
  en-GB|12.50 CR|4.00 => money by ambiguous: refused 4.00
  en-GB|12.50CR|4.00DR|-1.00 DR => money by values: 12.50 -4.00 refused
  en-US|$(1,234.56)|$ -  |(5.00) => money by values: -1234.56USD ~ -5.00
  es-MX|$5.00|US$6.00|EUR 7.00 => money by values: 5.00MXN 6.00USD 7.00EUR
  -|€1.50|£2|$3 => money by values: 1.50EUR 2GBP 3
  en-US|C$5.00|6.00 eur => money by values: 5.00CAD 6.00EUR
  es-NI|C$5.00 => money by values: 5.00NIO
  en-US|kr 5.00|kr 6.00 => money by values: 5.00 6.00
  ru|1 234,56 ₽|5,00 руб. => money by values: 1234.56RUB 5.00RUB
  en-GB|£1.50|£2.00|GBp 300 => money by values: 1.50GBP 2.00GBP refused
  pt-BR|1.234,56 D|12,00C => money by values: -1234.56 12.00
  de|1.234,56 S|12,00 H|0,00 => money by values: -1234.56 12.00 0.00
  en-IN|500.00(Dr)|1,234.00 (Cr) => money by values: -500.00 1234.00
  pt-BR|R$ 1,50|R$ - => money by values: 1.50BRL ~
  de|KWD 1.250 => money by ambiguous: refused
  en-US|KWD 1.250 => money by locale: 1.250KWD
  en-US|IDR 15.000 => money by ambiguous: refused
  id|IDR 15.000 => money by locale: 15000IDR
  en-US|(1.5%)|(2.5)%|3% => percent by values: -0.015 -0.025 0.03
  tr|%5,5|-%3,2 => percent by values: 0.055 -0.032
  de|12,5 %|3 %|5 => percent by values: 0.125 0.03 refused
`,
);

cases(
  'dates and times',
  `
  de|01.2030|12.2031 => date by values: 2030-01 2031-12
  de|10.2030|12.2031 => date by values: 2030-10 2031-12
  de|01.02.|15.03. => date by values: --02-01 --03-15
  de|--03-09|--12-24 => date by values: --03-09 --12-24
  ar-EG|٢٢/٠٣|١٥/٠٤ => date by values: --03-22 --04-15
  de|Jan 24|Feb 24|Mrz 24 => date by locale: 2024-01 2024-02 2024-03
  en-US|Jan-24|Feb-24 => date by locale: 2024-01 2024-02
  fr|janv.-31|févr.-31 => date by locale: 2031-01 2031-02
  en-US|Jan 24|Jan 25 => date by locale: --01-24 --01-25
  en-GB|Jan 24|Jan 5 => date by values: --01-24 --01-05
  en-GB|Jan 24|Jan 25 => date by ambiguous: refused refused
  en-US|Jan 24|Feb 24 => date by ambiguous: refused refused
  en-US|01/25|02/26 => date by values: --01-25 --02-26
  zh-TW|99/12/24|100/01/03|100/01/04 => date by values: 2010-12-24 2011-01-03 2011-01-04
  ja|令和6年12月24日 => date by values: 2024-12-24
  de|24.12.2031|00.00.0000 => date by values: 2031-12-24 ~
  de|24122031|01012032 => date by values: 2031-12-24 2032-01-01
  en-GB|2030 JAN|2030 FEB => date by values: 2030-01 2030-02
  es|3 ene 2031|14 de marzo de 2031|03-DIC-2031 => date by values: 2031-01-03 2031-03-14 2031-12-03
  fi|9 Mar 2031|9 Oct 2031 => date by values: 2031-03-09 2031-10-09
  th|05/04/2574|24/12/2574 => date by values: 2031-04-05 2031-12-24
  fi|24.12.2031 9.05 => datetime by values: 2031-12-24T09:05
  en-US|12/24/31 2:22 PM => datetime by values: 2031-12-24T14:22
  ko|2031-03-04 오후 2:22:10 => datetime by values: 2031-03-04T14:22:10
  en-US|20310304;142210 => datetime by values: 2031-03-04T14:22:10
  en-US|Thu, 04 Mar 2021 14:22:10 +0100 => datetime by values: 2021-03-04T14:22:10+01:00
  en-US|Thu Mar 04 14:22:10 UTC 2021 => datetime by values: 2021-03-04T14:22:10Z
  hu|2021.03.04., csütörtök => date by values: 2021-03-04
  ru|24.03.2021 г. => date by values: 2021-03-24
  ja|2021/04/05(月) => date by values: 2021-04-05
  zh-TW|110/04/05|111/12/24 => date by values: 2021-04-05 2022-12-24
  en-US|14:22|9:00:05 => time by values: 14:22 09:00:05
`,
);

cases(
  "the column's order holds for padded dates, and for those that only a locale's styles read",
  `
  en-US|3/ 4/2031|24/12/2031|12/ 1/2031 => date by values: 2031-04-03 2031-12-24 2031-01-12
  en-GB|3/ 4/2031|12/24/2031 => date by values: 2031-03-04 2031-12-24
  en-GB|3/ 4/31 10:11|12/24/31 10:11 => datetime by values: 2031-03-04T10:11 2031-12-24T10:11
  de|2031- 3-14|2031-12- 4 => date by values: 2031-03-14 2031-12-04
  -|3/ 4/2031|3/14/2031 => date by values: 2031-03-04 2031-03-14
  -|3/ 4/31|3/14/31 => date by values: 2031-03-04 2031-03-14
  en-US|24/12/2031|3／4／2031|25/12/2031 => date by values: 2031-12-24 refused 2031-12-25
  en-US|3／4／2031|24／12／2031 => date by values: 2031-04-03 2031-12-24
  en-US|3/4/2031, 2 PM|24/12/2031, 2 PM => datetime by values: 2031-04-03T14:00 2031-12-24T14:00
  en-US|3/4/2031, 2 PM => datetime by locale: 2031-03-04T14:00
  de|3.4.2031 um 14:05|12.24.2031 um 14:05 => datetime by values: 2031-03-04T14:05 2031-12-24T14:05
  da|4. marts 2031 kl. 10.05 => datetime by values: 2031-03-04T10:05
`,
);

test("a given order is never overruled by the locale's", (t) => {
  const read = (name: string, order: string, cell: string) => {
    const column = detectColumn([], { locale: locale(name), format: { kind: 'datetime', order } as never });
    const result = column.tryParse(cell);
    return result.ok ? result.value : result.error.details.reason;
  };
  t.is(read('en-US', 'dmy', '3/4/2031, 2 PM'), '2031-04-03T14:00');
  t.is(read('en-US', 'dmy', '12/24/2031, 2 PM'), 'other-order');
  t.is(read('en-US', 'ymd', '3/4/31, 2 PM'), 'other-order');
  t.is(read('en-US', 'dmy', `3/4/2031, 2${' '.repeat(80)}PM`), '2031-04-03T14:00');
  t.is(read('en-US', 'dmy', 'March 4, 2031, 2 PM'), '2031-03-04T14:00');
  t.is(read('ko', 'ymd', '31. 3. 4. 오후 2:05'), '2031-03-04T14:05');
  for (const order of ['dmy', 'mdy']) t.is(read('ko', order, '03. 11. 4. 오후 2:05'), 'other-order');
  t.is(read('th', 'dmy', '3/4/74 14:05 น.'), '2031-04-03T14:05');
  t.is(read('th', 'mdy', '3/4/74 14:05 น.'), 'other-order');
});

test("the column's order holds for a cell too long to have its shape kept", (t) => {
  class WithRemark extends TimeText {
    protected override doParse(text, style) {
      return super.doParse(text.replace(/ #.*/, ''), style);
    }
  }
  const column = detectColumn([], {
    locale: us.with(new WithRemark()),
    format: { kind: 'date', order: 'dmy' },
  });
  t.like(column.tryParse(`3/4/2031 #${'x'.repeat(100)}`), { ok: true, value: '2031-04-03' });
});

test('only the numbers of a date change places, never those of a time or an offset', (t) => {
  t.is(detect('fi|9.05|10.05', { format: 'time' }), 'time by option: 09:05 10:05');
  t.is(
    detect('en-US|March 4, 12, 2 PM', {
      twoDigitYearStart: 2000,
      format: { kind: 'datetime', order: 'dmy' },
    }),
    'datetime by option: 2012-03-04T14:00',
  );
});

cases(
  'a cell is read alike whatever came before it',
  `
  th-TH|12/24/25|03/04/25|2025-03-04|03/04/25 => date by values: 2025-12-24 2025-03-04 2025-03-04 2025-03-04
  en-GB|4/3|24/12|13/1 => date by values: --03-04 --12-24 --01-13
  en-US|1/2|11/16|11/17 => date by values: --01-02 --11-16 --11-17
  de|3/2031|12/2031|1/2032 => date by values: 2031-03 2031-12 2032-01
  ja|2031/3|2031/12 => date by values: 2031-03 2031-12
  pms|2030-05-06, lun-es => date by values: 2030-05-06
  de|24.12.2031 10:11|24.12.2031 => datetime by values: 2031-12-24T10:11 2031-12-24
  de|20311224|24122031|20110112|01122011 => date by values: 2031-12-24 2031-12-24 2011-01-12 2011-12-01
`,
);

cases(
  'a few bad cells are refused, and change nothing for the others',
  `
  en-US|1,234.5|1,23.4|12.5|13 => number by values: 1234.5 refused 12.5 13
  en-US|1.5|2.5|3.5|4.5|2,5|1,234 => number by values: 1.5 2.5 3.5 4.5 refused 1234
  en-US|1.5|2.5|007|??? => text by values: 1.5 2.5 007 ???
  en-US|1.5|2.5|3.5|007 => number by values: 1.5 2.5 3.5 refused
  en-GB|24/12/2031|Pending|Pending|25/12/2031 => date by values: 2031-12-24 refused refused 2031-12-25
  de|24.03.25|31.04.25|01.05.25 => date by locale: 2025-03-24 refused 2025-05-01
  de|24.03.25|32.01.25|01.05.25 => date by locale: 2025-03-24 refused 2025-05-01
`,
);

test('codes and measures stay text', (t) => {
  const columns = `en-US|12345|02134|90210, en-US|="0012"|="0013", en-US|0012|0013|0014|0015|1.5, de|DE89370400440532013000
    en-US|4111111111111111|5, en-US|1616161616|1616161699, de|+49 301 234 567, es|612 345 678|912 345 678|712 345 678
    en-US|1.2.3|1.10.10|2.1.11, de|192.168.100.200, en-US|1E5|2E10, en-GB|20-11-18|20-11-18, en-US|01-04|05-09|10-14
    en-GB|2009/10|2010/11, en-US|INV-1001|INV-1002, en-US|ABC123|DEF456, en-US|TOP-100|TOP-200, en-ZA|R1|R2, en-US|5 PCS
    de|5 km|7 km, en-US|5 ft, en-US|2 cup, en-GB|12.5p|300p, en-US|5K|7K, en-US|12B|14K, hu|4 db|12 db, en-IN|1.2 Cr|3.45 Cr, en-US|1/2|3/4, en-US|1/3|2/5|3/10, en-US|1/2|3/8|11/16, pl|3/2031|4/2031, pl|2031/3|2031/4, en-GB|1/25|2/26|12/27, en-US|10-14|5-9|1-4, en-GB|01/25|02/26, ne-NP|2081-09-09, de|36,50 C|37,20 C, de|7,50 H, en-IN|₹1.25 Cr|₹12.5 Cr, de|01.02|15.03, de|110/04/05, de|--|`;
  for (const line of columns.split(/, |\n +/)) t.regex(detect(line), /^text/, line);
});

test('an ambiguous cell is refused with both readings', (t) => {
  const result = detectColumn(['03/04/2031']).tryParse('03/04/2031');
  t.like(result, {
    error: { details: { reason: 'ambiguous', readings: ['2031-04-03', '2031-03-04'], option: 'order' } },
  });
  t.regex(result.ok ? '' : result.error.message, /2031-04-03 or 2031-03-04/);
});

test('a Persian year of two digits is not read as Gregorian', (t) => {
  t.notRegex(detect('fa-IR|03/01/15|03/02/31'), /2003/);
});

test('one telling value among thousands settles a column', (t) => {
  const cells = Array.from({ length: 3000 }, (_, i) => (i === 1777 ? '2.5' : '1.250'));
  t.like(detectColumn(cells, { locale: de }), { basis: 'values', format: { decimal: '.' } });
});

test('options give placeholders, the century and any part of a format', (t) => {
  t.is(detect('de|1,5|offen|2,5', { placeholders: ['offen'] }), 'number by values: 1.5 ~ 2.5');
  t.is(detect('en-US|12/24/31', { twoDigitYearStart: 1900 }), 'date by values: 1931-12-24');
  t.is(
    detect('en-US|2031-12-24|03-04-21|12-24-31', { twoDigitYearStart: 2000 }),
    'date by values: 2031-12-24 2021-03-04 2031-12-24',
  );
  t.is(detect('de|007|012', { format: 'number' }), 'number by values: 7 12');
  t.is(detect('de|1.234', { format: { kind: 'number', decimal: '.' } }), 'number by option: 1.234');
  t.is(
    detect('en-US|5.00 CR|4.00', { format: { kind: 'money', credit: 'negative' } }),
    'money by values: -5.00 4.00',
  );
  t.is(
    detect('en-US|$5.00', { format: { kind: 'money', symbols: { $: 'CAD' } } }),
    'money by values: 5.00CAD',
  );
  t.is(detect('de|311224', { format: { kind: 'date', pattern: '%y%m%d' } }), 'date by option: 2031-12-24');
});

test("a user's facet reads the cells", (t) => {
  class Dozen extends NumText {
    protected override doParse(text, style) {
      return text === 'Dutzend' ? { ok: true as const, value: '12' } : super.doParse(text, style);
    }
  }
  const column = detectColumn(['1,5', 'Dutzend'], { locale: de.with(new Dozen()) });
  t.deepEqual(column.tryParse('Dutzend'), { ok: true, value: '12' });
});

test("an error's index counts from the start of the padded cell", (t) => {
  t.like(detectColumn(['1.5'], { locale: us }).tryParse('  1.5x'), { error: { index: 5 } });
});

test('misuse is an error that names it', (t) => {
  const misuse = detectColumn as (...args: unknown[]) => unknown;
  t.throws(() => misuse('1,5'), { message: /array of a column's cells/ });
  t.throws(() => misuse([1.5]), { message: /each cell to be text/ });
  t.throws(() => misuse([], { locale: 'de' }), { message: /Expected a Locale/ });
  t.throws(() => misuse([], { locales: de }), { message: /"locales" is not supported/ });
  t.throws(() => misuse([], { placeholders: '-' }), { message: /array of strings/ });
  for (const format of [
    'numbers',
    { kind: 'number', decimal: ',', group: ',' },
    { kind: 'date', order: 'dym' },
    { kind: 'date', order: 'dmy', pattern: '%F' },
    { kind: 'money', symbols: { $: 'usd' } },
    { kind: 'text', decimal: '.' },
  ]) {
    t.throws(() => misuse([], { format }), { instanceOf: RangeError }, JSON.stringify(format));
  }
});
