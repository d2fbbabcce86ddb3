import test from 'ava';
import fc from 'fast-check';
import { asDate, asMoney, asNumber, AsyncIStream, char, IStream, IStringStream, locale } from 'imbue-js';
import { numberFormat } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { IFStream } from 'imbue-js/node';
import { checkAsync, textOf } from '../../support/property.js';
import { fileOf } from '../node/scratch-files.js';
import { chunks, ScriptedBuf, stateOf } from './support.js';

/** So many blanks put the end of a file's first chunk inside the text. */
const FILE_CHUNK = 32_768;

const PIECES = ['1', '23', '456', ',', '.', '-', ' ', ' ', '\u202f', '\t', '\n', '€', '$', '%', '𝟙', 'x'];
const texts = textOf([...PIECES, '1.234,50 € ', '9. März 2031 ', '9/3/2031 ', '14:30']);
const types = fc.constantFrom(asNumber, asMoney, asDate, numberFormat(locale('de'), { style: 'percent' }));
const locales = fc.constantFrom('de', 'fr', 'en-US').map((name) => locale(name));

type AnyType = typeof types extends fc.Arbitrary<infer T> ? T : never;

/** Extracts each type in turn, stepping over a character after each failure. */
async function trace(input: IStream | AsyncIStream, loc: Locale, steps: AnyType[]) {
  input.imbue(loc);
  const events = [];
  for (const type of steps) {
    events.push([await (input as AsyncIStream).extract(type), stateOf(input), String(input.cause())]);
    if (!input.fail()) continue;
    input.clear();
    events.push(await (input as AsyncIStream).extract(char));
  }
  return events;
}

function split<T extends string | Buffer>(whole: T, size: number): T[] {
  const count = Math.ceil(whole.length / size);
  return Array.from({ length: count }, (_, i) => whole.slice(i * size, (i + 1) * size) as T);
}

test('every kind of stream reads the same values and errors, wherever its chunks split', async (t) => {
  const steps = fc.array(types, { minLength: 1, maxLength: 6 });
  const sizes = fc.integer({ min: 1, max: 9 });
  await checkAsync(
    fc.asyncProperty(texts, locales, steps, sizes, async (text, loc, steps, size) => {
      const expected = await trace(new IStringStream(text), loc, steps);
      using file = new IFStream(fileOf(' '.repeat(FILE_CHUNK - size) + text));
      for (const input of [
        file,
        new IStream(new ScriptedBuf(split(text, size))),
        new AsyncIStream(chunks(...split(text, size))),
        new AsyncIStream(chunks(...split(Buffer.from(text), size))),
      ]) {
        t.deepEqual(await trace(input, loc, steps), expected);
      }
    }),
  );
});

test('a column of amounts is read back whole', async (t) => {
  const amounts = fc.array(fc.bigInt({ min: -(10n ** 12n), max: 10n ** 12n }), { maxLength: 8 });
  await checkAsync(
    fc.asyncProperty(amounts, locales, fc.constantFrom('\t', '\n', '\r\n'), async (units, loc, gap) => {
      const text = units.map((each) => asMoney(`${each}e-2`).textIn(loc)).join(gap);
      const input = new AsyncIStream(chunks(...split(Buffer.from(text), 3)));
      input.imbue(loc);
      const read = [];
      for await (const amount of input.values(asMoney)) read.push(amount.minorUnits);
      t.deepEqual(read, units);
    }),
  );
});
