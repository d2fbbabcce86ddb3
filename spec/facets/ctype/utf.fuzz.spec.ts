import test from 'ava';
import fc from 'fast-check';
import { ChunkDecoder } from '../../../facets/ctype/chunk-decoder.js';
import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { transcode } from '../../../facets/ctype/transcode.js';
import { LocaleError } from '../../../facets/errors.js';
import { check } from '../../support/property.js';

const EDGES = [
  0, 0, 0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc1, 0xc2, 0xd8, 0xdc, 0xe0, 0xed, 0xef, 0xf0, 0xf4,
  0xfe, 0xff,
];
const bytes = fc.array(fc.constantFrom(...EDGES), { maxLength: 12 }).map((list) => Uint8Array.from(list));
const facet = fc
  .constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be')
  .map((encoding) => new CodeCvt({ encoding }));

test('the view replaces as TextDecoder does, in both directions and in any range', (t) => {
  const peer = new TextDecoder('utf-8', { ignoreBOM: true });
  check(
    fc.property(bytes, fc.nat(3), fc.nat(3), (source, head, tail) => {
      const start = Math.min(head, source.length);
      const end = Math.max(start, source.length - tail);
      const view = transcode(source, 'utf-16', start, end);
      t.is(String.fromCharCode(...view), peer.decode(source.subarray(start, end)));
      t.deepEqual([...view.reversed()], [...view].reverse());
    }),
    2000,
  );
});

test('what was decoded encodes back to the bytes that were read', (t) => {
  check(
    fc.property(facet, bytes, (cvt, source) => {
      const { text, read } = cvt.in(source);
      t.deepEqual(cvt.out(text).bytes, source.slice(0, read));
    }),
    2000,
  );
});

test('any text survives a round trip', (t) => {
  check(
    fc.property(facet, fc.string({ unit: 'binary' }), (cvt, text) =>
      t.is(cvt.in(cvt.out(text).bytes).text, text),
    ),
  );
});

function outcome(cvt: CodeCvt, chunks: Uint8Array[]) {
  const decoder = new ChunkDecoder(cvt);
  let text = '';
  try {
    for (const chunk of chunks) text += decoder.decode(chunk);
    for (let rest = decoder.end(); rest !== ''; rest = decoder.end()) text += rest;
    return { text };
  } catch (error) {
    if (!(error instanceof LocaleError)) throw error;
    return { text, message: error.message };
  }
}

test('text and errors are the same wherever chunks split', (t) => {
  check(
    fc.property(facet, fc.array(bytes.map((chunk) => chunk.subarray(0, 3))), (cvt, chunks) =>
      t.deepEqual(outcome(cvt, chunks), outcome(cvt, [Buffer.concat(chunks)])),
    ),
    2000,
  );
});
