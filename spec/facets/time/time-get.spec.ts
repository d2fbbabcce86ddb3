import { readFileSync } from 'node:fs';
import test from 'ava';
import {
  AsyncIStream,
  getTime,
  gmtime,
  IosBase,
  IStringStream,
  Locale,
  locale,
  localeFromPosix,
} from 'imbue-js';
import { OStringStream, putTime, TimeGet, TimeGetByname, TimePunct, TimePut, useFacet } from 'imbue-js';
import { TextCursor } from '../../../facets/cursor.js';

const MARCH_9 = { tmYear: 131, tmMon: 2, tmMday: 9 };
const posix = (name) =>
  localeFromPosix(readFileSync(new URL(`../../conformance/posix/${name}.txt`, import.meta.url), 'utf8'));

function streamOf(text, where = Locale.classic) {
  const input = new IStringStream(text);
  input.imbue(where);
  return input;
}

const get = (text, pattern, where?) => streamOf(text, where).extract(getTime(pattern));

test('specifiers work together in any order', (t) => {
  t.like(get('PM 9', '%p %I'), { tmHour: 21 });
  t.like(get('12 am', '%I %p'), { tmHour: 0 });
  t.like(get('1931', '%C%y'), { tmYear: 31 });
  t.like(get('310309', '%y%m%d'), { ...MARCH_9, tmWday: 0, tmYday: 67 });
  t.like(get('2031 068', '%Y %j'), MARCH_9);
  t.like(get('2031-W10-7', '%G-W%V-%u'), MARCH_9);
  t.like(get('2031 09 0', '%Y %W %w'), MARCH_9);
  t.like(get('Sun Mar  9 21:04:05 2031', '%c'), { ...MARCH_9, tmSec: 5 });
  t.like(get('-0330 NST', '%z %Z'), { tmGmtoff: -12_600, tmZone: 'NST' });
});

test('eras and alternative digits', (t) => {
  const ja = posix('ja_JP');
  t.like(get('令和13年03月09日', '%Ex', ja), MARCH_9);
  t.like(get('平成元年', '%EY', ja), { tmYear: 89 });
  t.like(get('昭和64', '%EC%Ey', ja), { tmYear: 89 });
  t.like(get('二十一時', '%OH時', ja), { tmHour: 21 });
  t.like(get('09/03/2574', '%x', posix('th_TH')), MARCH_9);
  t.like(get('۳۱/۰۳/۰۹', '%x', posix('fa_IR')), MARCH_9);
  t.is(get('13', '%Ey', ja), undefined, 'the year of an era that is not named');
});

test("the standard's traps are kept", (t) => {
  t.like(get('2031-02-31', '%F'), { tmMon: 1, tmMday: 31 });
  t.like(get('Mon 2031-03-09', '%a %F'), { tmWday: 1 });
  const input = streamOf('10');
  t.like(input.extract(getTime('%H:%M')), { tmHour: 10, tmMin: 0 });
  t.is(input.rdstate(), IosBase.eofbit);
});

test('a bad specifier, a half name and an impossible Persian day fail', (t) => {
  for (const [text, pattern] of [
    ['1', '%q'],
    ['1', '%'],
    ['1', '%Ed'],
    ['Janu x', '%b'],
    ['24', '%H'],
  ]) {
    t.is(get(text, pattern), undefined, pattern);
  }
  t.is(get('1404/12/30', '%x', locale('fa')), undefined);
});

test('members that are not read keep their starting values', (t) => {
  t.like(streamOf('10:30').extract(getTime('%R', MARCH_9)), { ...MARCH_9, tmHour: 10 });
});

test('the named members', (t) => {
  const call = (member, text, where = locale('de')) => {
    const input = streamOf(text, where);
    const { value, state } = useFacet(TimeGet, where)[member](input.rdbuf(), input);
    return { ...value, state };
  };
  t.like(call('getTime', '21:04:05 x'), { tmHour: 21, tmMin: 4, tmSec: 5, state: IosBase.goodbit });
  t.like(call('getTime', '21:04'), { state: IosBase.eofbit | IosBase.failbit });
  t.like(call('getDate', '9.3.2031'), { ...MARCH_9, state: IosBase.eofbit });
  t.like(call('getDate', '03/09/31', Locale.classic), MARCH_9);
  t.like(call('getWeekday', 'dienstag'), { tmWday: 2 });
  t.like(call('getMonthname', 'Okt.'), { tmMon: 9 });
  t.deepEqual(
    ['68', '69', '1900'].map((text) => call('getYear', text).tmYear),
    [168, 69, 0],
  );
});

test('dateOrder', (t) => {
  const withDate = (x) => Locale.classic.with(new TimePunct({ patterns: { x } }));
  const locales = [
    Locale.classic,
    locale('de'),
    locale('ja'),
    posix('th_TH'),
    withDate('%Y %d %b'),
    withDate('%a %F'),
  ];
  const orders = locales.map((where) => useFacet(TimeGet, where).dateOrder(streamOf('', where)));
  t.deepEqual(orders, ['mdy', 'dmy', 'ymd', 'dmy', 'ydm', 'noOrder']);
});

test('%c, %x and %X read back in CLDR locales', (t) => {
  const tm = gmtime(new Date('2031-03-09T21:04:05Z'));
  for (const where of ['de', 'en', 'ar-EG', 'th', 'fa', 'ko', 'zh-Hant', 'my', 'vi'].map(locale)) {
    for (const pattern of ['%c', '%x %X']) {
      const out = new OStringStream();
      out.imbue(where);
      t.deepEqual(
        get(out.insert(putTime(tm, pattern)).str(), pattern, where),
        { ...tm, tmZone: '' },
        where.name(),
      );
    }
  }
});

test('what an override of doGet reads is kept', (t) => {
  class LastCentury extends TimeGetByname {
    doGet(input, ios, tm, format, modifier) {
      const { value, state } = super.doGet(input, ios, tm, format, modifier);
      return { value: format === 'y' ? { ...value, tmYear: value.tmYear % 100 } : value, state };
    }
  }
  const where = Locale.classic.with(new LastCentury('fr'));
  t.like(get('31 mars 9', '%y %B %d', where), { ...MARCH_9, tmYear: 31 });
});

test('a date may be split between chunks', async (t) => {
  async function* chunks() {
    yield* ['9 Mar', 'ch 20', '31'];
  }
  t.like(await new AsyncIStream(chunks()).extract(getTime('%d %B %Y')), MARCH_9);
});

test('an override may hand super a copy of tm', (t) => {
  class Copying extends TimeGet {
    doGet(input, ios, tm, format, modifier) {
      return super.doGet(input, ios, { ...tm }, format, modifier);
    }
  }
  const mine = Locale.classic.with(new Copying());
  t.like(get('07:30 PM', '%I:%M %p', mine), { tmHour: 19, tmMin: 30 });
  t.like(get('19 31', '%C %y', mine), { tmYear: 31 });
});

test('an override may read another text in the middle of one', (t) => {
  class Nested extends TimeGet {
    doGet(input, ios, tm, format, modifier) {
      t.like(get('11 AM', '%I %p'), { tmHour: 11 });
      return super.doGet(input, ios, tm, format, modifier);
    }
  }
  t.like(get('PM 07', '%p %I', Locale.classic.with(new Nested())), { tmHour: 19 });
});

test('putField and getField take a single specifier, and hooks get a whole ios from a plain one', (t) => {
  const plain = { flags: () => 0, precision: () => 6, width: () => 0, getloc: () => locale('ru') };
  const seen = [];
  class Put extends TimePut {
    doPut(out, ios, ...rest) {
      seen.push(ios.iword(0));
      super.doPut(out, ios, ...rest);
    }
  }
  class Get extends TimeGet {
    doGet(input, ios, ...rest) {
      seen.push(ios.iword(0));
      return super.doGet(input, ios, ...rest);
    }
  }
  let text = '';
  new Put().putField({ write: (piece) => (text += piece) }, plain, ' ', MARCH_9, 'B', 'O');
  t.is(text, 'март');
  t.like(new Get().getField(new TextCursor(text), plain, 'B', 'O').value, { tmMon: 2 });
  t.like(new Get().getField(new TextCursor('PM'), plain, 'p', '', { tmHour: 7 }).value, { tmHour: 19 });
  t.deepEqual(seen, [0, 0, 0]);
  t.throws(() => new Get().getField(new TextCursor(''), plain, '%Y', ''), { message: /specifier's letter/ });
  t.throws(() => new Put().putField({ write() {} }, plain, ' ', {}, 'Y', 'X'), { message: /modifier/ });
});

test("an offset's minutes end at 59", (t) => {
  t.like(get('+0159', '%z'), { tmGmtoff: 7140 });
  t.is(get('+0160', '%z'), undefined);
});
