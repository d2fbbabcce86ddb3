import test from 'ava';
import { format, FormatError, Locale, parseFormatSpec, registerFormatter } from 'imbue-js';
import { standardFormatter, vformat } from 'imbue-js';
import type { Formattable, Formatter } from 'imbue-js';

const using = <Spec>(formatter: Formatter<unknown, Spec>) => ({ formatter });
const echo = using({ parse: (context) => context.spec, format: (_value, spec) => `<${spec}>` });

class Box {
  constructor(public content: Formattable) {}

  get formatter() {
    return boxFormatter;
  }
}
const boxFormatter: Formatter<Box, ReturnType<typeof standardFormatter.parse>> = {
  parse: (context) => standardFormatter.parse(context),
  format: (box, spec, context) => standardFormatter.format(box.content, spec, context),
};

test('parse gets the whole spec, even an empty one', (t) => {
  t.is(format('{} {:} {:%F {a{b}}:}', echo, echo, echo), '<> <> <%F {a{b}}:>');
  t.is(format('{} {::x}', [echo], [echo]), '[<>] [<x>]');
});

test('parse runs once for each field and formatter', (t) => {
  let calls = 0;
  const counted = using({ parse: () => void calls++, format: () => 'counted' });
  const results = [counted, echo, counted, counted].map((value) => format('{:once}', value));
  t.deepEqual(results, ['counted', '<once>', 'counted', 'counted']);
  t.is(calls, 1);
});

test('format sees the locale and the other arguments', (t) => {
  const other = Locale.classic.with();
  const value = using({
    parse: (context) => [context.nextArgId(), context.nextArgId()],
    format: (_value, ids, context) => `${context.locale === other} ${ids.map((id) => context.arg(id))}`,
  });
  t.is(format(other, '{} {:{}{}} {}', 0, value, 'a', 'b', 'c'), '0 true a,b c');
  t.throws(() => format('{:{}}', value, 'a'), { message: /more arguments than its spec has/ });
  t.throws(() => vformat('{:{}{}}', [value, 'a']), { message: /Argument 2 is missing/ });
});

test('checkArgId refuses automatic indexing', (t) => {
  const value = using({
    parse: (context) => context.checkArgId(1),
    format: (_v, _s, context) => `${context.arg(1)}`,
  });
  t.is(format('{0}', value, 'a'), 'a');
  t.throws(() => format('{}', value, 'a'), { message: /cannot be mixed/ });
});

test('errors point into the format string', (t) => {
  const picky = using({
    parse(context) {
      if (context.spec !== '') throw context.slice(-2).error('No', 1);
    },
    format(_value, _spec, context) {
      throw context.error('Never');
    },
  });
  t.is(t.throws(() => format('ab{::wxyz}', [picky]), { instanceOf: FormatError, message: /^No/ }).index, 8);
  t.is(t.throws(() => format('ab{}', picky), { instanceOf: FormatError, message: /^Never/ }).index, 2);
});

test('a formatter can hand over to the standard one, or to the spec parser', (t) => {
  t.is(format('{:{}.{}f} {::#x} {}', new Box(1), 5, 1, new Box([new Box(10)]), 'end'), '  1.0 [0xa] end');
  t.is(t.throws(() => format('{:5d}', new Box('a')), { instanceOf: FormatError }).index, 3);
  const width = using({ parse: parseFormatSpec, format: (_value, spec) => JSON.stringify(spec.width) });
  t.is(format('{} {:{}}', 0, width, 9), '0 {"argId":2}');
});

test('registration covers subclasses, and yields to a formatter of their own', (t) => {
  class Path extends Array<string> {}
  class Child extends Path {}
  t.is(format('{}', Child.of('a')), '["a"]');
  registerFormatter(Path, { parse: () => '/', format: (path, slash) => path.join(slash) });
  t.is(format('{}', Child.of('a', 'b')), 'a/b');
  t.is(format('{}', Object.assign(new Path(), echo)), '<>');
});

test('a cycle through formatters is an error, also across calls', (t) => {
  const box = new Box(0);
  box.content = [box];
  t.throws(() => format('{}', box), { instanceOf: FormatError, message: /contains itself/ });
  const endless = using({ parse() {}, format: (value) => vformat('{}', [value]) });
  t.throws(() => format('{}', endless), { instanceOf: FormatError, message: /contains itself/ });
});

test('a malformed formatter is a TypeError', (t) => {
  t.throws(() => registerFormatter(Date, { format: String } as never), { instanceOf: TypeError });
  t.throws(() => format('{}', using({ parse() {}, format: () => 1 as never })), { instanceOf: TypeError });
  const wrongSpec = using({
    parse() {},
    format: (_v, _s, context) => standardFormatter.format(1, '' as never, context),
  });
  t.throws(() => format('{}', wrongSpec), { message: /standardFormatter.parse/ });
});
