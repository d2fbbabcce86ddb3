import test from 'ava';
import fc from 'fast-check';
import { LocaleError } from '../../../facets/errors.js';
import { parsePluralForms } from '../../../facets/messages/plural-forms.js';
import { check, textOf } from '../../support/property.js';

const PIECES = 'n n n 0 1 10 ( ) ! ? : + - * / % == != < >= && || ; n%10 n?1:0'.split(' ');

test('any rule gives a form that exists, or a LocaleError', (t) => {
  check(
    fc.property(textOf(PIECES, 7), fc.bigInt(0n, 2n ** 64n - 1n), (expression, count) => {
      let form: number;
      try {
        form = parsePluralForms(`nplurals=3; plural=${expression}`)(count);
      } catch (error) {
        return t.true(error instanceof LocaleError);
      }
      return t.true([0, 1, 2].includes(form));
    }),
    3000,
  );
});
