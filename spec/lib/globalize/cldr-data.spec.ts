import test from 'ava';
import { formatDate, formatMoney, formatNumber, localeFromCldr, parseDate } from 'imbue-js';
import { localeFromGlobalize } from 'imbue-js/globalize';
import { cldrFile, EVERYTHING, fresh } from './support.js';

/** Takes a file back to the shapes of CLDR 36, which the `cldr-data` package holds. */
function asRelease36(path: string): unknown {
  return JSON.parse(JSON.stringify(cldrFile(path)), (key, value) => {
    if (/-(atTime|relative|alphaNextToNumber|noCurrency|alt-ascii)$/.test(key)) return undefined;
    if (path.endsWith('calendarPreferenceData') && Array.isArray(value)) return value.join(' ');
    return path.endsWith('parentLocales') && value === 'und' ? 'root' : value;
  });
}

/** Like `cldr-data`, it throws for a file that it lacks, and gives a list if it gets a second argument. */
function cldrData(...paths: string[]): unknown {
  return paths.length > 1 ? paths.map(asRelease36) : asRelease36(paths[0]!);
}

const Globalize = fresh();
Globalize.load(cldrData('supplemental/likelySubtags', 'supplemental/currencyData', 'supplemental/timeData'));

for (const name of ['de', 'en', 'ru']) {
  Globalize.load(cldrData(...EVERYTHING.map((file) => `main/${name}/${file}`)));
  const theirs = new Globalize(name);

  test(`${name}: a loader and an instance with older data write what Globalize writes`, (t) => {
    const moment = { year: 2031, month: 3, day: 9, hour: 21, minute: 40, second: 5 };
    const styles = { dateStyle: 'medium', timeStyle: 'medium' } as const;
    const text = theirs.formatDate(new Date(2031, 2, 9, 21, 40, 5), { datetime: 'medium' });
    for (const ours of [localeFromCldr(name, cldrData), localeFromGlobalize(theirs)]) {
      t.is(formatNumber(-1234567.5, ours), theirs.formatNumber(-1234567.5));
      t.is(
        formatMoney(1234.5, ours, { currency: 'USD', currencyDisplay: 'code' }),
        theirs.formatCurrency(1234.5, 'USD', { style: 'code' }),
      );
      t.is(formatDate(moment, ours, styles), text);
      t.deepEqual(parseDate(text, ours, styles), moment);
    }
  });
}

test('a loader finds the parent and the calendar in older data', (t) => {
  t.is(formatMoney(1234.5, localeFromCldr('de-DE', cldrData)), '1.234,50\u00a0€');
  const day = { year: 2031, month: 3, day: 9 };
  t.is(formatDate(day, localeFromCldr('th-TH', cldrData), { dateStyle: 'medium' }), '9 มี.ค. 2574');
});
