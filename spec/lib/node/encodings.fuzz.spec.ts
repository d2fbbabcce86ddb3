import test from 'ava';
import fc from 'fast-check';
import { LegacyCodeCvt } from '../../../lib/node/encodings/legacy-code-cvt.js';
import { check } from '../../support/property.js';

const facets = ['windows-1252', 'Shift_JIS', 'EUC-JP', 'EUC-KR', 'Big5', 'GB18030'].map(
  (name) => new LegacyCodeCvt(name),
);
const byte = fc.constantFrom(0x30, 0x39, 0x41, 0x62, 0x81, 0x84, 0x88, 0x8f, 0x94, 0xa1, 0xb0, 0xfc, 0xff);

test('a code page decodes alike wherever the bytes split', (t) => {
  check(
    fc.property(fc.constantFrom(...facets), fc.array(byte), fc.nat(8), (facet, list, split) => {
      const bytes = Uint8Array.from(list);
      const first = facet.in(bytes.subarray(0, split));
      const { result, text, read } = facet.in(bytes.subarray(first.read));
      t.deepEqual({ result, text: first.text + text, read: first.read + read }, facet.in(bytes));
    }),
    3000,
  );
});
