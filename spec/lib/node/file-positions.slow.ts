import test from 'ava';
import { IosBase, Locale } from 'imbue-js';
import { FStream, LegacyCodeCvt } from 'imbue-js/node';
import { encoded, ShiftCvt } from '../stream/support.js';
import { fileOf } from './scratch-files.js';

const encodings = {
  'UTF-8': [Locale.classic, 'a😀é'],
  'UTF-16': [encoded('utf-16be'), 'a😀é'],
  'UTF-32': [encoded('utf-32le'), 'a😀é'],
  binary: [encoded('binary'), 'aÿé'],
  Shift_JIS: [Locale.classic.with(new LegacyCodeCvt('Shift_JIS')), 'a日ｱ'],
  'shift states': [Locale.classic.with(new ShiftCvt()), 'ABCD'],
} as const;

for (const [name, [locale, sample]] of Object.entries(encodings)) {
  test(`${name}: seekg returns to where tellg was, across many chunks`, (t) => {
    using file = new FStream(fileOf(), IosBase.in | IosBase.out | IosBase.trunc);
    file.imbue(locale);
    const lines = Array.from({ length: 6000 }, (_, i) => `${sample.repeat(i % 11)}${sample}${i}`);
    for (const line of lines) file.insert(line, '\n');
    file.seekg(0);
    const positions = lines.map(() => [file.ignore().tellg(), file.getline()][0] as number);
    for (let i = lines.length - 1; i >= 0; i -= 97)
      t.is(file.seekg(positions[i]!).getline(), lines[i]!.slice(1));
  });
}
