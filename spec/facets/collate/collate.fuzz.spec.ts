import test from 'ava';
import fc from 'fast-check';
import { Collate } from '../../../facets/collate/collate.js';
import { check } from '../../support/property.js';

// Each pair is equal in at least one of the collations.
const TWINS = [
  ['a', 'a'],
  ['c', 'c'],
  ['h', 'h'],
  ['å', 'a\u030a'],
  ['', '\u00ad'],
  ['', '-'],
  ['7', '٧'],
  ['x1', 'x01'],
  ['か', 'カ'],
  ['𝐚', '𝑎'],
  ['가', '\u1100\u1161'],
];

test('texts that compare equal hash equal', (t) => {
  const facets = ['de', 'da', 'cs-u-kn', 'ja', 'th'].map((language) => new Collate({ language }));
  check(
    fc.property(
      fc.constantFrom(...facets),
      fc.array(fc.constantFrom(...TWINS), { maxLength: 5 }),
      (facet, pairs) => {
        const [a, b] = [0, 1].map((side) => pairs.map((pair) => pair[side]).join(''));
        fc.pre(facet.compare(a, b) === 0);
        t.is(facet.hash(a), facet.hash(b));
      },
    ),
    1000,
  );
});
