import test from 'ava';
import { TextFacet } from '../../../facets/text/text-facet.js';

const style = { write: (n) => `${n}`, parts: (n) => [{ type: 'integer', value: `${n}` }] };
const integer = (value) => ({ type: 'integer', value });
const literal = (value) => ({ type: 'literal', value });

const bracketed = (Base) =>
  class extends Base {
    doFormat(value, given) {
      return `[${super.doFormat(value, given)}]`;
    }
  };
const starred = (Base) =>
  class extends Base {
    doFormatToParts(value, given) {
      return [...super.doFormatToParts(value, given), literal('*')];
    }
  };

function writes(t, facet, value, parts) {
  t.deepEqual(facet.formatToParts(value, style), parts);
  t.is(facet.format(value, style), parts.map((part) => part.value).join(''));
}

test('an override of either hook shows in both results', (t) => {
  writes(t, new TextFacet(), 5, [integer('5')]);
  writes(t, new (bracketed(TextFacet))(), 5, [literal('['), integer('5'), literal(']')]);
  writes(t, new (starred(TextFacet))(), 5, [integer('5'), literal('*')]);
  writes(t, new Proxy(Object.freeze(new (starred(TextFacet))()), {}), 5, [integer('5'), literal('*')]);
});

test('a subclass wraps what its base class writes', (t) => {
  writes(t, new (bracketed(starred(TextFacet)))(), 5, [literal('['), integer('5'), literal('*]')]);
  writes(t, new (starred(bracketed(TextFacet)))(), 5, [
    literal('['),
    integer('5'),
    literal(']'),
    literal('*'),
  ]);
});

test('one change that a class makes in both hooks is made once', (t) => {
  class Both extends TextFacet {
    doFormat(value, given) {
      return `${super.doFormat(value, given)}*`;
    }
    doFormatToParts(value, given) {
      return [...super.doFormatToParts(value, given), literal('*')];
    }
  }
  writes(t, new Both(), 5, [integer('5'), literal('*')]);
});

test('the parts are those of the values that the override handed on', (t) => {
  class Around extends TextFacet {
    doFormat(value, given) {
      if (value === 0) return 'none';
      if (value < 0) return `(${this.format(-value, given)})`;
      return `${super.doFormat(value - 1, given)}–${super.doFormat(value + 1, given)}`;
    }
  }
  writes(t, new Around(), 0, [literal('none')]);
  writes(t, new Around(), -5, [literal('('), integer('4'), literal('–'), integer('6'), literal(')')]);
});

test('parts may be made from the text, and a hook that throws leaves no trace', (t) => {
  class FromText extends TextFacet {
    doFormatToParts(value, given) {
      if (value < 0) throw new RangeError('negative');
      return [{ type: 'whole', value: `<${this.format(value, given)}>` }];
    }
  }
  const facet = new FromText();
  t.throws(() => facet.format(-1, style), { message: 'negative' });
  writes(t, facet, 5, [{ type: 'whole', value: '<5>' }]);
});
