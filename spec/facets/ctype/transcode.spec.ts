import test from 'ava';
import { transcode } from '../../../facets/ctype/transcode.js';

test('every form converts to every other', (t) => {
  const forms = {
    'utf-8': Uint8Array.of(0x41, 0xc3, 0xa9, 0xe2, 0x82, 0xac, 0xf0, 0x9f, 0x98, 0x80),
    'utf-16': Uint16Array.of(0x41, 0xe9, 0x20ac, 0xd83d, 0xde00),
    'utf-32': Uint32Array.of(0x41, 0xe9, 0x20ac, 0x1f600),
  };
  for (const source of ['Aé€😀', ...Object.values(forms)]) {
    for (const [to, units] of Object.entries(forms)) {
      const view = transcode(source, to);
      t.deepEqual([...view], [...units]);
      t.deepEqual([...view.reversed()], [...units].reverse());
      t.deepEqual([...view.reversed().reversed()], [...view]);
    }
  }
});

test('each maximal ill-formed part becomes one U+FFFD', (t) => {
  const text = (source) => String.fromCodePoint(...transcode(source, 'utf-32'));
  t.is(text(Buffer.from('61f18080e180c262806380bf64', 'hex')), 'a���b�c��d');
  t.is(text('\ude00\ud83da\ud83d'), '��a�');
  t.is(text(Uint32Array.of(0xd800, 0x110000, 0xffffffff)), '���');
});

test('the range bounds what is read', (t) => {
  t.deepEqual([...transcode('😀a😀', 'utf-32', 1, 4)], [0xfffd, 0x61, 0xfffd]);
  t.throws(() => transcode('a', 'utf-8', 0, 2), { instanceOf: RangeError });
  t.throws(() => transcode('a', 'latin1'), { instanceOf: RangeError });
  t.throws(() => transcode([1], 'utf-8'), { instanceOf: TypeError });
});

test('nothing is read before it is needed', (t) => {
  const source = Uint8Array.of(1, 2);
  const iterator = transcode(source, 'utf-16')[Symbol.iterator]();
  t.is(iterator.next().value, 1);
  source[1] = 3;
  t.is(iterator.next().value, 3);
});
