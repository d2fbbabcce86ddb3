import { deepStrictEqual } from 'node:assert';
import test from 'ava';
import fc from 'fast-check';
import { StringStream } from 'imbue-js';
import { check, textOf } from '../../support/property.js';

const short = textOf(['a', 'é', '😀', '𝒜'], 6);
// Long enough to fill a page or two, and to end at the edge of one.
const long = fc.tuple(short, fc.constantFrom(256, 341, 512)).map(([unit, times]) => unit.repeat(times));
const text = fc.oneof({ arbitrary: short, weight: 5 }, long);
const step = fc.record({
  call: fc.constantFrom('write', 'get', 'unget', 'inAvail', 'seekg', 'seekp', 'tellg', 'tellp'),
  written: text,
  offset: fc.oneof(fc.integer({ min: -8, max: 12 }), fc.integer({ min: 1020, max: 1026 })),
  dir: fc.constantFrom('beg', 'cur', 'end'),
});

test('a string stream acts as an array of characters with two positions', (t) => {
  const property = fc.property(text, fc.array(step, { maxLength: 40, size: 'max' }), (initial, steps) => {
    const [stream, characters, at] = [new StringStream(initial), [...initial], { seekg: 0, seekp: 0 }];
    for (const { call, written, offset, dir } of steps) {
      if (call === 'write') {
        stream.write(written);
        for (const character of written) characters[at.seekp++] = character;
      } else if (call === 'get') {
        deepStrictEqual(stream.get(), at.seekg < characters.length ? characters[at.seekg++] : undefined);
      } else if (call === 'unget') {
        deepStrictEqual(stream.unget().good(), at.seekg > 0);
        at.seekg = Math.max(at.seekg - 1, 0);
      } else if (call === 'inAvail') {
        deepStrictEqual(stream.rdbuf()!.inAvail(), characters.length - at.seekg);
      } else if (call === 'tellg' || call === 'tellp') {
        deepStrictEqual(stream[call](), call === 'tellg' ? at.seekg : at.seekp);
      } else {
        const target = offset + { beg: 0, cur: at[call], end: characters.length }[dir];
        const isInside = target >= 0 && target <= characters.length;
        deepStrictEqual(stream[call](offset, dir).good(), isInside);
        if (isInside) at[call] = target;
      }
      stream.clear();
    }
    deepStrictEqual(stream.str(), characters.join(''));
  });
  t.notThrows(() => check(property, 1000));
});
