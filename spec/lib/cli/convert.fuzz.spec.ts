import test from 'ava';
import fc from 'fast-check';
import { availableLocales } from 'imbue-js';
import { check, textOf } from '../../support/property.js';
import { convert, printed } from './support.js';

const anyLocale = fc.constantFrom(...availableLocales());

const DECIMALS = {
  number: /^-?(0|[1-9]\d{0,30})(\.\d{1,30})?$/,
  percent: /^-?(0|[1-9]\d{0,30})\.\d{2,30}$/,
  'money --currency EUR': /^-?(0|[1-9]\d{0,30})\.\d{2}$/,
};

for (const [kind, decimal] of Object.entries(DECIMALS)) {
  test(`--as ${kind} comes back unchanged through any two locales`, (t) => {
    const lines = fc.array(fc.oneof(fc.stringMatching(decimal), fc.constant('')));
    check(
      fc.property(lines, anyLocale, anyLocale, (values, first, second) => {
        const there = convert(`--as ${kind} --from C --to ${first}`, printed(...values).out).out;
        const on = convert(`--as ${kind} --from ${first} --to ${second}`, there).out;
        t.deepEqual(convert(`--as ${kind} --from ${second} --to C`, on), printed(...values));
      }),
      100,
    );
  });
}

test('any input gives a line for each line, up to the one that is refused', (t) => {
  const input = textOf(['1', '234', ',', '.', '-', ' ', '€', '\n', '\r', '\r\n', '\0', '9.3.2031', '21:40']);
  check(
    fc.property(input, fc.constantFrom('number', 'money', 'date'), (text, kind) => {
      const { status, out, err } = convert(`--from de --to fr --as ${kind}`, text);
      const written = out.split('\n').length - 1;
      if (status === 0) t.is(written, text.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g)?.length ?? 0);
      else t.regex(err, new RegExp(`^<stdin>:${written + 1}:\\d+: .+\n$`));
    }),
  );
});
