// Runtimes such as Hermes have only a part of Intl. Dates work there, or say what is missing.
import { execFileSync } from 'node:child_process';
import test from 'ava';

const CALLS = {
  style: `formatDate('2031-03-09', de, { dateStyle: 'long' })`,
  read: `parseDate('9. März 2031 um 14:30', de).hour`,
  refuse: `dateFormat(locale('ja')).tryParse('x').error.code`,
  hostZone: `dateFormat(de).resolvedOptions().timeZone`,
  components: `formatDate('2031-03-09', locale('th'), { year: 'numeric' })`,
  era: `formatDate('2031-03-09', de, { year: 'numeric', era: 'short' })`,
  field: `formatDate('2031-03-09', de, { year: 'numeric', day: 'numeric' })`,
  zone: `formatDate(0, de, { timeStyle: 'short', timeZone: 'Asia/Tokyo' })`,
  hijri: `formatDate('2031-03-09', de, { pattern: '%Y', calendar: 'islamic-umalqura' })`,
};

/** What each call gives, or its error, in a process that lacks something. */
function without(missing) {
  const script = `const { dateFormat, formatDate, locale, parseDate } = await import('imbue-js');
    delete globalThis.${missing};
    const de = locale('de');
    const attempt = (call) => { try { return call(); } catch (error) { return String(error); } };
    console.log(JSON.stringify({ ${Object.entries(CALLS).map(([name, call]) => `${name}: attempt(() => ${call})`)} }));`;
  const options = { env: { ...process.env, TZ: 'UTC' }, encoding: 'utf8' } as const;
  return JSON.parse(
    execFileSync(process.execPath, ['--import=tsx', '--input-type=module', '-e', script], options),
  );
}

const BUILT_IN = { style: '9. März 2031', read: 14, refuse: 'unexpected-character', components: 'พ.ศ. 2574' };

test('without Intl.Locale everything works', (t) => {
  t.like(without('Intl.Locale'), { ...BUILT_IN, era: '2031 n. Chr.', zone: '09:00', hijri: '1452' });
});

test('without Intl.DisplayNames only the word for a field is missing', (t) => {
  t.regex(without('Intl.DisplayNames').field, /^LocaleError: .* no DisplayNames .* TimeText\.doFieldName/);
});

test('without Intl, what is built in works, and the rest is a LocaleError', (t) => {
  const results = without('Intl');
  t.like(results, { ...BUILT_IN, hostZone: "the host's zone" });
  t.regex(results.era, /^LocaleError: .* override TimeText\.doNames/);
  t.regex(results.zone, /^LocaleError: .* no Intl\.DateTimeFormat, .* the zone "Asia\/Tokyo"/);
  t.regex(results.hijri, /^LocaleError: .* no Intl\.DateTimeFormat, .* "islamic-umalqura"/);
});
