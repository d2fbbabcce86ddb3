// Habits from C++ and slips that the compiler would catch must not pass silently in JavaScript.
import test from 'ava';
import * as io from 'imbue-js';
import { DurationPunct } from 'imbue-js/chrono';
import { GettextMessages } from 'imbue-js/node';

const de = io.locale('de');

test('a facet refuses an option that it does not have, and a name in place of options', (t) => {
  const { NumPunct, MoneyPunct, MoneyPunctIntl, TimePunct, CType, CodeCvt, Collate, Messages } = io;
  const kinds = [NumPunct, MoneyPunct, MoneyPunctIntl, TimePunct, CType, CodeCvt, Collate, Messages];
  for (const Kind of [...kinds, DurationPunct, GettextMessages]) {
    t.throws(() => new Kind({ decimal_point: ',' }), { message: /"decimal_point" is not supported/ });
    t.throws(() => new Kind('de'), { message: /Expected an options object/ });
  }
  t.throws(() => new GettextMessages({}), { message: /folders must be an array/ });
  t.throws(() => new Messages().get(undefined, 'file', { n: 5 }), { message: /"n" is not supported/ });
  t.throws(() => new io.AsyncIStream([], { limit: 5 }), { message: /"limit" is not supported/ });
});

test("an override cannot give C++'s string for a grouping", (t) => {
  class Grouped extends io.NumPunct {
    doGrouping() {
      return '\x03';
    }
  }
  t.throws(() => io.formatNumber(1234, de.with(new Grouped())), { message: /such as \[3\]/ });
});

test('a manipulator that takes arguments must be called', (t) => {
  for (const name of ['setw', 'setprecision', 'setfill', 'setbase', 'setiosflags', 'getMoney', 'quoted']) {
    t.throws(() => new io.IStringStream('1').extract(io[name]), {
      message: `${name} must be called, as in ${name}(…)`,
    });
  }
});

test("C++'s ways to make and use a locale say what to write", (t) => {
  t.throws(() => new io.Locale('de'), { message: /locale\(name\)/ });
  t.throws(() => io.locale('de', new io.NumPunct()), { message: /\.with\(facet\)/ });
  t.throws(() => io.useFacet(de, io.NumPunct), { message: /Expected a facet class/ });
  for (const Stream of [io.IStringStream, io.OStringStream, io.StringStream]) {
    t.throws(() => new Stream('1,5', de), { message: /Expected bits/ });
  }
});

test('-1 from underflow is a fault, and no text', (t) => {
  class Ended extends io.StreamBuf {
    underflow() {
      return -1;
    }
  }
  const input = new io.IStream(new Ended());
  t.is(input.extract(io.int32), undefined);
  t.regex(input.cause().message, /underflow must give text or undefined, not -1/);
});

test('an object without date fields is no date', (t) => {
  t.throws(() => io.formatDate(io.gmtime(0), de), { message: /Expected a Date or fields such as/ });
});
