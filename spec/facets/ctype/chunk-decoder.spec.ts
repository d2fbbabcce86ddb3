import test from 'ava';
import { ChunkDecoder } from '../../../facets/ctype/chunk-decoder.js';
import { CodeCvt } from '../../../facets/ctype/code-cvt.js';

const hex = (digits: string) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const utf8 = new CodeCvt();
const latin1 = new CodeCvt({ encoding: 'latin1' });

test('a mark selects its form, and only the first is dropped', (t) => {
  for (const [mark, rest] of [
    ['efbbbf', 'efbbbf c3a9'],
    ['fffe', 'fffe e900'],
    ['feff', 'feff 00e9'],
    ['fffe0000', 'fffe0000 e9000000'],
    ['0000feff', '0000feff 000000e9'],
  ]) {
    const decoder = new ChunkDecoder(latin1);
    const bytes = hex(mark + rest);
    t.is([...bytes].map((byte) => decoder.decode(Uint8Array.of(byte))).join('') + decoder.end(), '\ufeffé');
    t.deepEqual([decoder.markLength, decoder.offset], [mark.length / 2, bytes.length]);
    t.deepEqual([...decoder.facet.out('\ufeff').bytes], [...hex(mark)]);
  }
});

test('what only starts like a mark is text', (t) => {
  const decoder = new ChunkDecoder(latin1);
  t.deepEqual([decoder.decode(hex('efbb')), decoder.end(), decoder.end()], ['', 'ï»', '']);
  t.is(new ChunkDecoder(utf8).decode(hex('31')), '1');
});

test('a mark counts neither after a seek nor in binary', (t) => {
  t.is(new ChunkDecoder(utf8, 7).decode(hex('efbbbf')), '\ufeff');
  t.is(new ChunkDecoder(new CodeCvt({ encoding: 'binary' })).decode(hex('fffe')), 'ÿþ');
});

test('the good text comes before the error', (t) => {
  const bad = new ChunkDecoder(utf8);
  t.is(bad.decode(hex('efbbbf 41 e9 42')), 'A');
  t.throws(() => bad.decode(hex('43')), {
    code: 'bad-data',
    message: 'Cannot decode byte 0xe9 at byte offset 4',
  });

  const cut = new ChunkDecoder(utf8);
  t.is(cut.decode(hex('41 e282')), 'A');
  t.throws(() => cut.end(), {
    code: 'bad-data',
    message: 'The input ends inside a character at byte offset 1',
  });
});

test('a stateful facet keeps its state between chunks', (t) => {
  class CapsLock extends CodeCvt {
    protected override doIn([byte]: Uint8Array, state: Record<string, unknown>) {
      if (byte === 0x0e) state.locked = !state.locked;
      const text = byte === 0x0e ? '' : String.fromCharCode(state.locked ? byte - 0x20 : byte);
      return { result: 'partial' as const, text, read: 1 };
    }
  }
  const decoder = new ChunkDecoder(new CapsLock());
  t.is(decoder.decode(hex('61 0e')) + decoder.decode(hex('62 0e 63')) + decoder.end(), 'aBc');
});
