import test from 'ava';
import { CodeCvt, Locale } from 'imbue-js';
import { FStream, IFStream, LegacyCodeCvt } from 'imbue-js/node';
import { ShiftCvt, stateOf } from '../stream/support.js';
import { fileOf } from './scratch-files.js';

const CASES: [name: string, facet: CodeCvt, text: string, mark?: string][] = [
  ['UTF-8', new CodeCvt(), 'aé€😀z'],
  ['UTF-16 with a mark', new CodeCvt({ encoding: 'utf-16le' }), 'aé😀z', '\ufeff'],
  ['binary', new CodeCvt({ encoding: 'binary' }), 'aÿz'],
  // The second byte of ソ is a backslash, and that of ア an A.
  ['Shift_JIS', new LegacyCodeCvt('Shift_JIS'), 'aソアA亜z'],
  ['an encoding with shift states', new ShiftCvt(), 'aBCd'],
];

for (const [name, facet, text, mark = ''] of CASES) {
  test(`after a seek, unget steps back through ${name}`, (t) => {
    using file = new IFStream(fileOf(facet.out(mark + text).bytes));
    if (!mark) file.imbue(Locale.classic.with(facet));
    file.seekg(0, 'end');
    for (const character of [...text].reverse()) t.is(file.unget().peek(), character);
    t.is(stateOf(file.unget()), 'bad');
    file.clear();
    t.is(file.getline(), text);
  });
}

test('after a seek, putback takes only the character that is there', (t) => {
  using file = new IFStream(fileOf('abc'));
  t.is(file.seekg(2).putback('b').read(2), 'bc');
  t.is(stateOf(file.seekg(2).putback('x')), 'bad');
  file.clear();
  t.is(file.get(), 'c');
});

test('unget fails inside a character and past the end', (t) => {
  using file = new IFStream(fileOf('€'));
  for (const position of [2, 9]) {
    file.clear();
    t.is(stateOf(file.seekg(position).unget()), 'bad');
  }
});

test('unget steps back over what was just written', (t) => {
  using file = new FStream(fileOf(''));
  t.is(file.write('aé').unget().get(), 'é');
});
