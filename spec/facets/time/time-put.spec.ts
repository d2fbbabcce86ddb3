// Expected texts are those of glibc 2.36's strftime, but for the CLDR locales.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { FormatError, gmtime, Locale, locale, localeFromPosix, OStringStream, putTime } from 'imbue-js';
import { timegm, TimePunct, TimePut, TimePutByname, useFacet } from 'imbue-js';

const TM = gmtime(new Date('2031-03-09T21:04:05Z'));
const posix = (name) =>
  localeFromPosix(readFileSync(new URL(`../../conformance/posix/${name}.txt`, import.meta.url), 'utf8'));

function put(pattern, where = Locale.classic, tm = TM) {
  const out = new OStringStream();
  out.imbue(where);
  out.exceptions(OStringStream.badbit);
  return out.insert(putTime(tm, pattern)).str();
}

test("glibc's flags and widths", (t) => {
  t.is(put('%-d|%_d|%0e|%-I|%_j|%5d|%_5d|%-5d'), '9| 9|09|9| 68|00009|    9|    9');
  t.is(put('%^a|%^B|%#b|%#p|%P|%#Z|%10B|%010b'), 'SUN|MARCH|MAR|pm|pm|gmt|     March|0000000Mar');
  t.is(put('%^c|%12F'), 'SUN MAR  9 21:04:05 2031|  2031-03-09');
  t.is(put('%k|%l|%s|%z|%Ez|%Z'), '21| 9|1930856645|+0000|+0000|GMT');
});

test('what glibc does not know is copied', (t) => {
  t.is(put('%q %N %Ed %OA %-'), '%q %N %Ed %OA %-');
});

test('eras and alternative digits', (t) => {
  const ja = posix('ja_JP');
  const on = (day) => gmtime(new Date(day));
  t.is(put('%EY|%-EY|%EC|%Ey', ja, on('2020-01-01')), '令和02年|令和2年|令和|02');
  t.is(put('%EY', ja, on('2019-04-30')) + put('%EY', ja, on('2019-05-01')), '平成31年令和元年');
  t.is(put('%Od|%OH', ja), '九|二十一');
  t.is(put('%B|%OB', posix('ru_RU')), 'марта|Март');
  t.is(put('%EY|%EC|%Od'), '2031|20|09');
});

test("a CLDR locale's own patterns use its digits and calendar", (t) => {
  t.is(put('%x|%X|%A', locale('de')), '09.03.2031|21:04:05|Sonntag');
  t.is(put('%x|%Y', locale('th')), '9/3/2574|2031');
  t.is(put('%x|%d', locale('fa')), '۱۴۰۹/۱۲/۱۸|09');
});

test('members are taken as they are, and those left out are zero', (t) => {
  t.is(put('%a %F', undefined, { tmYear: 131, tmMon: 2, tmMday: 10 }), 'Sun 2031-03-10');
  t.is(put('%b|%z|%Z|%Y', undefined, { tmMon: 12, tmIsdst: -1, tmYear: -1867 }), '?|||33');
  t.throws(() => putTime({ year: 2031 }, '%Y'), { message: 'A Tm has no member "year"' });
  t.throws(() => putTime(new Date(), '%Y'), { message: /gmtime/ });
  t.throws(() => putTime({ tmMon: 1.5 }, '%Y'), { instanceOf: TypeError });
});

test('timegm undoes gmtime, and carries members over', (t) => {
  t.is(timegm(TM), 1930856645);
  t.is(timegm({ tmYear: 131, tmMon: -1, tmMday: 32, tmHour: 25 }) * 1000, Date.UTC(2031, -1, 32, 25));
});

test('doPut sees each specifier', (t) => {
  class Ordinals extends TimePut {
    doPut(out, ios, fill, tm, format, modifier) {
      super.doPut(out, ios, fill, tm, format, modifier);
      if (format === 'd' && modifier === '-') out.write('th');
    }
  }
  t.is(put('%B %-d (%d)', locale('en').with(new Ordinals())), 'March 9th (09)');
});

test('a Byname facet keeps its own names, and a plain object can drive it', (t) => {
  t.is(put('%B', locale('de').with(new TimePutByname('fr'))), 'mars');
  const written = [];
  useFacet(TimePut, locale('de')).put(
    { write: (text) => written.push(text) },
    { getloc: () => locale('de') },
    ' ',
    TM,
    '%B!',
  );
  t.deepEqual(written, ['März', '!']);
});

test('patterns past a limit are refused', (t) => {
  const looping = Locale.classic.with(new TimePunct({ patterns: { c: '%x%x', x: '%c%c' } }));
  t.throws(() => put('%c', looping), { instanceOf: FormatError, message: /without end/ });
  t.throws(() => put('%2000000000d'), { instanceOf: FormatError, message: /limit/ });
  t.throws(() => put('%d'.repeat(5001)), { instanceOf: FormatError, message: /at most 10000/ });
});
