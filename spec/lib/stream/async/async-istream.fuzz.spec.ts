import { deepStrictEqual } from 'node:assert';
import test from 'ava';
import fc from 'fast-check';
import { AsyncIStream, bool, boolalpha, char, float64, getMoney, hex, int32, IStringStream } from 'imbue-js';
import { Locale, noskipws, NumPunct, quoted, setw, skipws, word, ws } from 'imbue-js';
import type { IStream } from 'imbue-js';
import { checkAsync, textOf } from '../../../support/property.js';
import { chunks } from '../support.js';

// The separator is three bytes, and the point two characters of which one is a surrogate pair.
const punctuated = Locale.classic.with(
  new NumPunct({ thousandsSep: '\u202f', decimalPoint: '·😀', grouping: [3] }),
);
const text = textOf(
  [
    '1',
    '234',
    '\u202f567',
    '\u202f',
    '·😀',
    '·',
    '😀',
    '-',
    'e',
    '0x',
    'true',
    '"',
    '\\',
    ',',
    '\n',
    ' ',
    ' '.repeat(70),
    'x'.repeat(300),
  ],
  25,
).filter((drawn) => !drawn.startsWith('\ufeff') && !drawn.startsWith('\0'));

const record = {
  extractFrom(input: IStream) {
    const fields = input.extract(char, word);
    input.unget().unget().extract(ws).unget();
    return fields && [...fields, input.get()];
  },
};

const call = fc.constantFrom<(input: IStream | AsyncIStream) => unknown>(
  ...[
    [float64],
    [int32, word],
    [hex, int32],
    [boolalpha, bool],
    [setw(2), word],
    [noskipws, char, skipws],
    [ws],
    [quoted()],
    [getMoney()],
    [record],
  ].map((what) => (input: IStream | AsyncIStream) => (input as IStream).extract(...what)),
  (input) => input.getline(),
  (input) => input.getline(4, '😀'),
  (input) => input.get(),
  (input) => input.peek(),
  (input) => input.read(3),
  (input) => input.ignore(80, ','),
);
const calls = fc.array(call, { minLength: 1, maxLength: 15 });
const sizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 99 })), {
  minLength: 1,
});

function split(whole: string | Uint8Array, lengths: number[]) {
  const parts = [];
  for (let at = 0; at < whole.length;)
    parts.push(whole.slice(at, (at += lengths[parts.length % lengths.length]!)));
  return chunks<string | Uint8Array>(...parts);
}

async function trace(input: IStream | AsyncIStream, steps: ((input: IStream | AsyncIStream) => unknown)[]) {
  const results = [];
  input.imbue(punctuated);
  for (const step of steps) {
    const result = await step(input);
    results.push([
      result === input || result,
      input.rdstate(),
      input.flags(),
      input.width(),
      String(input.cause()),
    ]);
    input.clear();
  }
  return [results, await input.read(Infinity)];
}

test('any split of text or bytes reads as the whole string does', async (t) => {
  const forms = fc.constantFrom<(whole: string) => string | Uint8Array>(
    (whole) => whole,
    (whole) => Buffer.from(whole),
    (whole) => Buffer.from(`\ufeff${whole}`, 'utf16le'),
  );
  const property = fc.asyncProperty(text, calls, sizes, forms, async (whole, steps, lengths, form) => {
    const actual = await trace(new AsyncIStream(split(form(whole), lengths)), steps);
    deepStrictEqual(actual, await trace(new IStringStream(whole), steps));
  });
  await t.notThrowsAsync(checkAsync(property, 400));
});

test('the token limit and bad bytes strike at the same place in any split', async (t) => {
  const limit = fc.integer({ min: 1, max: 12 });
  const tail = fc.constantFrom([], [0xff, 0x31], [0xe2, 0x80]);
  const property = fc.asyncProperty(
    text,
    tail,
    calls,
    sizes,
    limit,
    async (whole, end, steps, lengths, maxTokenLength) => {
      const bytes = Uint8Array.from([...Buffer.from(whole), ...end]);
      const actual = await trace(new AsyncIStream(split(bytes, lengths), { maxTokenLength }), steps);
      deepStrictEqual(actual, await trace(new AsyncIStream(chunks(bytes), { maxTokenLength }), steps));
    },
  );
  await t.notThrowsAsync(checkAsync(property, 400));
});
