import test from 'ava';
import { asDate, asMoney, asNumber, AsyncIStream, char, dateFormat, float64, IosBase } from 'imbue-js';
import { IosFailure, IStream, IStringStream, locale, MoneyText, numberFormat, NumText } from 'imbue-js';
import { OStringStream, ParseError, registerStreamAdapter, TimeText, word } from 'imbue-js';
import type { Locale, ParseResult } from 'imbue-js';
import { chunks, ScriptedBuf, stateOf } from './support.js';

const [de, en, fr] = [locale('de'), locale('en-US'), locale('fr')];
const euros = (minorUnits: bigint) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 });

function reading(text: string, loc: Locale) {
  const input = new IStringStream(text);
  input.imbue(loc);
  return input;
}

const rooms = {
  tryParse(text: string): ParseResult<number> {
    const number = /^room (\d+)$/.exec(text)?.[1];
    if (number) return { ok: true, value: Number(number) };
    return { ok: false, error: new ParseError('unexpected-character', 'Expected a room', 0) };
  },
};

test("numbers, amounts and dates are read in the stream's locale", (t) => {
  const input = reading(' 1.234,50 € Miete 9. März 2031 3,5', de);
  t.deepEqual(input.extract(asMoney, word, asDate), [
    euros(123450n),
    'Miete',
    { year: 2031, month: 3, day: 9 },
  ]);
  t.is(stateOf(input), 'good');
  t.deepEqual([input.extract(asNumber), stateOf(input)], [3.5, 'eof']);
  t.deepEqual([input.extract(asNumber), stateOf(input), input.cause()], [undefined, 'eof fail', undefined]);
});

test('a new locale counts from the next value on', (t) => {
  const input = reading('1,234 1,234', en);
  t.deepEqual(
    input.extract(asNumber, (stream) => stream.imbue(de), asNumber),
    [1234, 1.234],
  );
});

test('what a stream writes, it reads back', (t) => {
  const day = { year: 2031, month: 3, day: 9 };
  for (const name of ['fr-FR', 'fi-FI', 'el-GR', 'ga-IE', 'nl-NL']) {
    const out = new OStringStream();
    out.imbue(locale(name));
    out.insert(asDate(day, { dateStyle: 'long' }), ' ', asMoney(-1234.5), ' x ', asNumber(1e6));
    const values = reading(out.str(), locale(name)).extract(asDate, asMoney, word, asNumber);
    t.deepEqual(values, [day, euros(-123450n), 'x', 1e6], name);
  }
});

test("a format keeps its own locale, and may be the user's", (t) => {
  const input = reading('12,5 % room 7 14:30 room 8 room 9 hall', en);
  const [percent, clock] = [numberFormat(de, { style: 'percent' }), dateFormat(de, { timeStyle: 'short' })];
  t.deepEqual(input.extract(percent, rooms, clock), [0.125, 7, { hour: 14, minute: 30 }]);
  t.deepEqual([...input.values(rooms)], [8, 9]);
  t.like(input.cause(), { message: 'Expected a room' });
});

test('a class with an adapter is read by it, even if it has tryParse', (t) => {
  class Room {
    static tryParse = rooms.tryParse;
  }
  registerStreamAdapter(Room, { extract: (input) => input.extract(word) });
  t.is(reading('room 7', en).extract(Room) as unknown, 'room');
});

test('the overrides of each Text facet apply', (t) => {
  class Nil extends NumText {
    protected override doParse(...[text, style]: Parameters<NumText['parse']>) {
      return super.doParse(text === 'nil' ? '0' : text, style);
    }
  }
  class Free extends MoneyText {
    protected override doParse(...[text, style]: Parameters<MoneyText['parse']>) {
      return super.doParse(text === 'for free' ? '0' : text, style);
    }
  }
  class Epoch extends TimeText {
    protected override doParse(...[text, style]: Parameters<TimeText['parse']>) {
      return super.doParse(text === 'epoch' ? '1.1.1970' : text, style);
    }
  }
  const input = reading('nil for free epoch', de.with(new Nil(), new Free(), new Epoch()));
  t.deepEqual(input.extract(asNumber, asMoney, asDate), [0, euros(0n), { year: 1970, month: 1, day: 1 }]);
});

test('the longest value is read, and a tab or line break ends it', (t) => {
  t.deepEqual([...reading('1 234 56', fr).values(asNumber)], [1234, 56]);
  for (const gap of ['\t', '\n', '\r\n']) {
    t.deepEqual([...reading(`1${gap}234`, fr).values(asNumber)], [1, 234]);
  }
  t.deepEqual(reading('1,5;2', de).extract(asNumber, char, asNumber), [1.5, ';', 2]);
});

test('a value never ends inside a number or a word, and a refused text stays unread', (t) => {
  for (const [text, type, code] of [
    ['12.50 €', asMoney, 'unexpected-character'],
    ['12 USD', asMoney, 'wrong-currency'],
    ['12,505 €', asMoney, 'too-precise'],
    ['12abc', asNumber, 'unexpected-character'],
    ['31/02/2031', asDate, 'out-of-range'],
  ] as const) {
    const input = reading(`  ${text}`, fr);
    t.deepEqual([input.extract(type), stateOf(input)], [undefined, 'fail'], text);
    t.true(input.cause() instanceof ParseError);
    t.like(input.cause(), { code }, text);
    input.clear();
    t.deepEqual([input.cause(), input.getline()], [undefined, text]);
  }
});

test('the error counts from the start of the value, and is the cause of an IosFailure', (t) => {
  const input = reading('7 12.50', fr);
  input.exceptions(IosBase.failbit);
  const failure = t.throws(() => input.extract(asNumber, asNumber), { instanceOf: IosFailure });
  t.like(failure.cause, { name: 'ParseError', index: 2 });
});

test('what a format throws sets badbit', (t) => {
  const [input, error] = [reading('1', en), new Error('broken')];
  input.extract({
    tryParse() {
      throw error;
    },
  });
  t.deepEqual([stateOf(input), input.cause()], ['bad', error]);
});

test('looking ahead is bounded, and stops at the end of the line', (t) => {
  const endless = new ScriptedBuf(Array.from({ length: 1000 }, () => '1'.repeat(100)));
  const input = new IStream(endless);
  t.is(input.extract(asNumber), undefined);
  t.like(input.cause(), { code: 'too-long' });
  t.true(endless.runs.length >= 989);

  const terminal = new IStream(new ScriptedBuf(['5\n', new Error('would wait')]));
  t.deepEqual([terminal.extract(asNumber), stateOf(terminal)], [5, 'good']);
});

test('maxTokenLength limits the value, and not the look past it', async (t) => {
  const input = new AsyncIStream(chunks('1 22 333 1 22 ', '4444 1'), { maxTokenLength: 3 });
  const values = [];
  for await (const value of input.values(asNumber)) values.push(value);
  t.deepEqual(values, [1, 22, 333, 1, 22]);
  t.like(input.cause(), { message: 'A token is longer than maxTokenLength, which is 3' });
});

test("formats and C++'s types take turns", (t) => {
  t.deepEqual(reading('$1,200.00 1e3', en).extract(asMoney, float64)?.[1], 1000);
});
